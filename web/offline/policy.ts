import type { Plugin } from 'vite';

const DIRECTIVES = {
  'default-src': "'none'",
  // PostgreSQL and the Java parser are WebAssembly. This allows compiling that, and no JavaScript from text.
  'script-src': "'self' 'wasm-unsafe-eval'",
  // Monaco writes its theme into style elements, and its lines into style attributes.
  'style-src': "'self' 'unsafe-inline'",
  // Monaco draws its squiggles as data URLs.
  'img-src': "'self' data:",
  'font-src': "'self'",
  'connect-src': "'self'",
  'worker-src': "'self'",
  'frame-src': "'self'",
  'manifest-src': "'self'",
  'base-uri': "'none'",
  'form-action': "'none'",
};

export const CONTENT_SECURITY_POLICY = Object.entries(DIRECTIVES)
  .map(([name, sources]) => `${name} ${sources}`)
  .join('; ');

/** Puts the policy in each built page, so that it holds on any static host. The dev server needs inline scripts. */
export function contentSecurityPolicy(): Plugin {
  const tag = `<meta http-equiv="Content-Security-Policy" content="${CONTENT_SECURITY_POLICY}" />`;
  return {
    name: 'content-security-policy',
    apply: 'build',
    // It governs only what follows it, and only the charset has to come earlier.
    transformIndexHtml: (html, { path }) => {
      const guarded = html.replace(/<meta charset[^>]*>/, `$&\n    ${tag}`);
      if (guarded === html) throw new Error(`${path} has no <meta charset> for the policy to follow.`);
      return guarded;
    },
  };
}
