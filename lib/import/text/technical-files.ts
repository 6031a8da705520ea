const PATCH = /^(?:diff |Index: |--- |From [\da-f]{40} )/;
const HUNK = /^\+\+\+ .*\n@@ -\d/m;
const CUE_TIMES = /^[\d:]{5,8}[.,]\d{3} --> \d/;
const APACHE_DIRECTIVE =
  /^(?:<\/?(?:If[A-Z]\w+|Files\w*|Directory|VirtualHost)\b|(?:Rewrite|Add|Expires|Auth)[A-Z]\w+ |Redirect\w* (?:\d{3} |permanent |[/^])|ErrorDocument \d|Options [+-]|Header (?:always|set|unset|append) |DirectoryIndex |php_(?:value|flag) )/;
/** What only a list of files to ignore would have: "*.log", "!keep", ".env". */
const IGNORE_PATTERN = /\*\.|^!|^(?:\*\*)?\/?(?:\.(?!well-known)\w|node_modules\b)/;

/** What a file is, if it is one of those that lie beside a site's pages and can pass for a list or an outline. */
export function technicalFileKind(head: string): string | undefined {
  const lines = head
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => line && !line.startsWith("#"));
  const shareOf = (pattern: RegExp): number =>
    lines.filter((line) => pattern.test(line)).length / lines.length;

  if (PATCH.test(head) && HUNK.test(head)) return "a patch";
  if (shareOf(CUE_TIMES) >= 1 / 6) return "a file of subtitles";
  if (shareOf(APACHE_DIRECTIVE) >= 1 / 3) return "a web server's configuration";
  if (shareOf(IGNORE_PATTERN) >= 1 / 5 && shareOf(/[\s,;<]|:\/\//) < 1 / 10)
    return "a file such as .gitignore";
  return undefined;
}

const APACHE_REDIRECT =
  /^[ \t]*(?:Redirect(?:Match|Permanent|Temp)?[ \t]+(?:\w+[ \t]+)?"?[/^]|RewriteRule[ \t]+\S+[ \t]+\S+[ \t]+\[(?:[^\]\n]*,)?[RG][=,\]])/im;
const NGINX_REDIRECT =
  /^[ \t]*(?:rewrite[ \t]+\S+[ \t]+\S+[ \t]+(?:permanent|redirect);|map[ \t]+\$\w*uri|\/\S*[ \t]+\/\S*;)|^[ \t]*location[ \t]+[=~][^\n{]{1,2000}\{\s*return[ \t]+(?:30[1278]|410)\b/m;

/** Whether it is Apache's or nginx's settings, with redirects among them. */
export function holdsRedirects(text: string): boolean {
  return APACHE_REDIRECT.test(text) || NGINX_REDIRECT.test(text);
}
