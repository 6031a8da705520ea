const SIGNS = [
  // Settings, and the fields of a calendar or a contact.
  /^\s*(?:- )?[a-z_][\w.-]*(?: ?=|:(?: |$))|^\s*\w+ = |^[A-Z][A-Z-]+:\S/,
  // Markup.
  /^\s*<\/?\w/,
  // Logs and stack traces.
  /\d\d:\d\d:\d\d|:\d+:\d+|, line \d/,
  // A program's calls, variables and keywords.
  /\b[a-z_]\w+\((?!s\))|(?:^|\s)[$@][a-z{]|^#!|^\s*\}$/,
  /^\s*(?:(?:def|import|return|elif|echo) |(?:end|done|fi|else:?)$)/,
  // "for students" and "class times" are titles.
  /^\s*(?:class|if|for|while) .*(?:[:{)]| do| then)$/,
];

/** Whether a line is from a kind of text that is indented as an outline is, but lists no pages. */
export function isOtherText(line: string): boolean {
  return SIGNS.some((sign) => sign.test(line));
}
