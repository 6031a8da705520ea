const CLOSE =
  "close|schließen|fermer|cerrar|chiudi|sluiten|fechar|zamknij|zavřít|stäng|lukk?|sulje|закрыть|閉じる|关闭|닫기";
const BACK =
  "back|zurück|retour|volver|atrás|indietro|terug|voltar|wstecz|zpět|tillbaka|tilba[gk]e|takaisin|назад|戻る|返回|뒤로";
const MENU =
  "(?:sub[- ]?)?men[uüúy]|nav|na[vw][ie]ga(?:tion|tie|ce|cia|cja|ción|ção|zione)|sidebar|(?:table of )?contents|valikko|меню|メニュー|菜单|메뉴";
const BEFORE_MENU =
  "main|primary|site|mobile|toggle|open|close|show|hide|expand|collapse|haupt|top";

/** What leads out of a sub-menu, and is no entry of it. */
export const WAY_OUT = new RegExp(`^(?:${CLOSE}|${BACK})$`, "i");

/** What stands over a menu, and is no heading in it. */
export const NO_HEADING = new RegExp(
  `^(?:(?:${BEFORE_MENU})[- ]?)*(?:${MENU}|${CLOSE}|${BACK})?:?$`,
  "i",
);

/** Whether a link only works the page: it jumps past the menus, or shows or hides one. */
export function isControl(label: string, href: string): boolean {
  return (
    href.includes("#") &&
    (/^(?:skip|jump)\b|überspringen$/i.test(label) ||
      /#(?:skip|(?:show|hide)-)|^#(?:main|(?:main[-_]?)?content)$/i.test(href))
  );
}

/** What stands over a list of posts, tags or filters. */
export const FEED_HEADING =
  /^(?:recent|latest|related|popular|archives?|tags|categories|meta|(?:filter|sort) by|neueste|derniers)\b/i;
