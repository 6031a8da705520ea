import fc from "fast-check";
import { AWKWARD_TITLES, SITE } from "./sites";

const piece = fc.oneof(
  fc.constantFrom(...AWKWARD_TITLES),
  fc.constantFrom(..."&\"'<>:=+-@,;#%\\[]{}|*!?`~ "),
  fc.string({ unit: "grapheme", minLength: 1, maxLength: 3 }),
);

/** One line of text, with no space at its ends. */
const awkwardText = fc
  .array(piece, { minLength: 1, maxLength: 4 })
  .map((pieces) => pieces.join("").trim())
  .filter(Boolean);

const addressPart = fc
  .array(fc.constantFrom(..."&\"'<>:=+@,;[]{}|^` é👩عa", "%20", "%C3%a9", "%", "%zz", "]]>"))
  .map((pieces) => pieces.join(""));

const optional = <T>(value: fc.Arbitrary<T>) => fc.option(value, { nil: undefined, freq: 2 });
const sometimes = fc.constantFrom(undefined, undefined, undefined, true);

const page = fc.record({
  above: fc.nat(),
  name: addressPart,
  query: optional(addressPart),
  isFiledElsewhere: sometimes,
  isSpelledOtherwise: sometimes,
  kind: fc.constantFrom("real", "real", "real", "planned", "linkless", "link"),
  fields: fc.record({
    title: awkwardText,
    label: optional(awkwardText),
    menuText: optional(awkwardText),
    heading: optional(awkwardText),
    place: optional(fc.constantFrom("menu", "list", "footer", "utility", "none")),
    pinned: sometimes,
    neverPromote: sometimes,
    owner: optional(awkwardText),
    reason: optional(
      fc.array(awkwardText, { minLength: 1, maxLength: 2 }).map((lines) => lines.join("\n")),
    ),
    limit: optional(fc.integer({ min: 1, max: 4 })),
    penalty: optional(fc.nat(100_000_000).map((cents) => cents / 100)),
    required: sometimes,
    visits: optional(fc.nat(1_000_000_000)),
    menuWidth: optional(fc.integer({ min: 2, max: 9 })),
    lastmod: optional(fc.constantFrom("2024-02-29", "2024-05-01T10:00:00+02:00")),
    crawlDepth: optional(fc.nat(9)),
    noindex: sometimes,
    vanished: sometimes,
  }),
});

/** Small plans that use every field of a page, with awkward text wherever text can stand. */
export const awkwardPlans = fc
  .record({
    title: awkwardText,
    width: fc.integer({ min: 2, max: 5 }),
    drafts: fc.array(page, { minLength: 1, maxLength: 12, size: "max" }),
  })
  .map(({ title, width, drafts }) => {
    const folders = ["/"];
    const pages = drafts.map(({ above, name, query, kind, fields, ...draft }, index) => {
      const folder = folders[above % folders.length];
      const own = `${draft.isFiledElsewhere ? "/" : folder}${index}-${name}/`;
      const path = query === undefined ? own : `/${index}-${name}?q=${query}1`;
      if (query === undefined && kind !== "link") folders.push(own);
      const special =
        kind === "link"
          ? { link: `https://example.net${path}`, opens: fields.pinned }
          : { [kind]: true };
      return {
        path,
        ...fields,
        ...(draft.isFiledElsewhere && { parent: folder, formerParent: "/" }),
        ...(kind === "real"
          ? draft.isSpelledOtherwise && { url: `http://example.org${path}` }
          : special),
      };
    });
    const settings = {
      stretch: 1,
      grouping: "names",
      homeWidth: width,
      menuWidth: width,
      promotions: [1],
    };
    return { site: SITE, settings, pages: [{ path: "/", title }, ...pages] };
  });
