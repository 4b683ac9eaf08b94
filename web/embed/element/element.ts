import { AWAITS_SETTINGS, type FrameMessage, type SettingsMessage } from '../messages.ts';
import { ATTRIBUTES, FRAME_FILE, heightOf } from '../settings.ts';
import css from './element.css?inline';
import { settingsOf, withJson } from './gather.ts';

const TAG = 'jpql-playground';
const MAX_HEIGHT = 4000;

/** Shows its query as text until it is scrolled into view, and from then on as a demo in a frame. */
class PlaygroundElement extends HTMLElement {
  static observedAttributes = [...ATTRIBUTES];
  static frameUrl: URL;

  readonly #text = document.createElement('pre');
  readonly #frame = document.createElement('iframe');
  readonly #sight = new IntersectionObserver(
    (entries) => entries.some(({ isIntersecting }) => isIntersecting) && this.#load(),
    { rootMargin: '100px' },
  );
  // The parser may not have reached the text yet when the element is connected.
  readonly #edits = new MutationObserver(() => this.#update());
  #isListening = false;
  #latestRequest = 0;

  constructor() {
    super();
    // Unlike a style element, a constructed sheet passes the page's Content-Security-Policy.
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    const shadow = this.attachShadow({ mode: 'open' });
    shadow.adoptedStyleSheets = [sheet];
    shadow.append(this.#text);
  }

  connectedCallback(): void {
    addEventListener('message', this.#receive);
    this.#sight.observe(this);
    this.#edits.observe(this, { childList: true, characterData: true, subtree: true });
    this.#update();
  }

  disconnectedCallback(): void {
    removeEventListener('message', this.#receive);
    this.#sight.disconnect();
    this.#edits.disconnect();
    this.#frame.remove();
    this.#text.hidden = false;
    this.#isListening = false;
  }

  attributeChangedCallback(): void {
    if (this.isConnected) this.#update();
  }

  #load(): void {
    this.#sight.disconnect();
    this.#frame.title = this.title || 'JPQL demo';
    this.#frame.allow = 'clipboard-write';
    this.#frame.src = PlaygroundElement.frameUrl.href;
    this.shadowRoot?.append(this.#frame);
  }

  #update(): void {
    const settings = settingsOf(this);
    this.#text.textContent = settings.query ?? '';
    this.#text.style.minHeight = `${heightOf(settings, 'fitted')}px`;
    if (this.#isListening) void this.#send();
  }

  async #send(): Promise<void> {
    const request = ++this.#latestRequest;
    const settings = settingsOf(this);
    const content = await withJson(settings).then(
      (settings) => ({ settings }),
      (error: Error) => ({ settings, failure: error.message }),
    );
    const message: SettingsMessage = { type: 'jpql-playground:settings', ...content };
    if (request === this.#latestRequest)
      this.#frame.contentWindow?.postMessage(message, PlaygroundElement.frameUrl.origin);
  }

  readonly #receive = ({ source, origin, data }: MessageEvent<FrameMessage | null>): void => {
    if (!source || source !== this.#frame.contentWindow || origin !== PlaygroundElement.frameUrl.origin) return;
    if (data?.type === 'jpql-playground:ready') {
      this.#isListening = true;
      void this.#send();
    } else if (data?.type === 'jpql-playground:height' && data.height > 0) {
      this.#frame.style.height = `${Math.min(data.height, MAX_HEIGHT)}px`;
      this.#text.hidden = true;
    }
  };
}

/** A page may hold the script tag more than once, since each snippet brings it. */
export function defineElement(scriptUrl: string): void {
  if (customElements.get(TAG)) return;
  PlaygroundElement.frameUrl = new URL(FRAME_FILE + AWAITS_SETTINGS, scriptUrl);
  customElements.define(TAG, PlaygroundElement);
}
