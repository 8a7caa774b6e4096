// A spreadsheet takes text that starts with = + - or @ for a formula, unless an apostrophe comes first. Text that
// already looks guarded gets one more apostrophe, so that taking one off always gives back what was written.
export const NEEDS_GUARD = /^'*(?: *[=+\-@]|[\t\r])/

export function removeGuard(text: string): string {
  return text[0] === "'" && NEEDS_GUARD.test(text) ? text.slice(1) : text
}
