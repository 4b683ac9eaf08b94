import { SCRIPT_FILE } from '../settings.ts';
import { defineElement } from './element.ts';

// A script that was loaded as a module has no `currentScript`.
const script = document.currentScript ?? document.querySelector(`script[src*="${SCRIPT_FILE}"]`);

if (script instanceof HTMLScriptElement) defineElement(script.src);
