import { splitPattern } from '../annotations/pcre.js';

export type Translation = { literal: string } | { obstacle: string };

// JavaScript would read each of these without complaint, as something else.
const FOREIGN_ESCAPE = /^\\[aeEGhHKNoQRvVXCg]/;
const REPLACEMENTS: Record<string, string> = { '/': '\\/', '(?P<': '(?<' };
const ANCHORS: Record<string, string> = { '\\A': '^', '\\z': '$', '\\Z': '(?=\\n?$)' };
const MULTILINE_ANCHORS: Record<string, string> = { '\\A': '(?<![^])', '\\z': '(?![^])', '\\Z': '(?=\\n?(?![^]))' };

/** The JavaScript literal for a PCRE pattern with delimiters. */
export function translatePattern(pattern: string): Translation {
  const parts = splitPattern(pattern.replace(/^(\/.*\/[a-z]*)g([a-z]*)$/, '$1$2'));
  if (typeof parts === 'string') return { obstacle: `the pattern is not valid: ${parts}` };
  const foreignFlag = /[^imsuADS]/.exec(parts.flags)?.[0];
  if (foreignFlag) return { obstacle: `JavaScript has no "${foreignFlag}" flag` };
  const flags = new Set(parts.flags.replace(/[ADS]/g, ''));
  const anchors = flags.has('m') ? MULTILINE_ANCHORS : ANCHORS;

  let source = '';
  let isInClass = false;
  for (const [token] of parts.source.matchAll(/\\x\{|\\[\s\S]|\(\?P<|\[\^?\]|\[:\^?[a-z]+:\]|[\s\S]/g)) {
    if (FOREIGN_ESCAPE.test(token) || token === '\\x{' || (isInClass && token.startsWith('[:')))
      return { obstacle: `JavaScript has no ${token}` };
    if (/^\\p$/i.test(token)) flags.add('u');
    if (/^\[\^?\]$/.test(token) && !isInClass) source += `${token.slice(0, -1)}\\]`;
    // With the u flag, an escape that is not needed is an error.
    else if (/^\\[#~@!%&=:;,<>'"` ]$/.test(token)) source += token.slice(1);
    else source += REPLACEMENTS[token] ?? anchors[token] ?? token;
    isInClass = isInClass ? !token.endsWith(']') || token === '\\]' : token.startsWith('[');
  }
  if (parts.flags.includes('A')) source = `${anchors['\\A']}(?:${source})`;
  // Newer engines take inline flags, and the tests may run on an older one.
  if (/(?<!\\)\(\?[a-z-]+[:)]/.test(source)) return { obstacle: 'JavaScript has no inline flags' };
  try {
    return { literal: String(new RegExp(source, [...flags].join(''))) };
  } catch {
    return { obstacle: 'JavaScript cannot express the pattern' };
  }
}
