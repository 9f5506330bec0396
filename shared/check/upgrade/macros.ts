const QUOTED_OR_BARE = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|(?:\$\(\w+\)|[\w.+-])+/g
const STAND_IN = /"__macro(\d+)__"|__macro(\d+)__/g
/** Code points that Unicode keeps out of all text. */
const DOLLAR = '\uFDD0'
const CODE_ESCAPE = '\uFDD1'

/**
 * Lets `change` read an argument of a macro line as plain NBT. Each `$(name)` is hidden meanwhile, and comes back
 * inside or outside quotes as it was: outside them it may stand for a number or a whole compound.
 */
export function withMacrosHidden(
  text: string,
  change: (text: string) => string | undefined,
): string | undefined {
  const hidden: string[] = []
  const plain = text.replace(QUOTED_OR_BARE, (token) => {
    if (!token.includes('$(')) return token
    return /^["']/.test(token) ? hideInString(token) : `__macro${hidden.push(token) - 1}__`
  })
  return change(plain)
    ?.replace(STAND_IN, (match, quoted?: string, bare?: string) => hidden[Number(quoted ?? bare)] ?? match)
    .replaceAll(DOLLAR, '$')
    .replaceAll(CODE_ESCAPE, '\\u')
}

/** Packs pick a character with `\u$(code)`, which is no escape until it is filled in. */
function hideInString(quoted: string): string {
  return quoted
    .replace(/\\u(?=[\da-fA-F]{0,3}\$\()|(\\.)/g, (_match, other?: string) => other ?? CODE_ESCAPE)
    .replaceAll('$(', `${DOLLAR}(`)
}

/** Whether a value is, or holds, something that is filled in only when the function is called. */
export function isMacroValue(value: unknown): boolean {
  return typeof value === 'string' && (/__macro\d+__/.test(value) || value.includes(DOLLAR))
}
