import { expect, test } from "vitest";
import { importFiles } from "@/lib/import/import-files";
import { redirectsOf } from "@/lib/rules/redirects";
import { exported, SITE, solved } from "../export/support/sites";

const file = (...lines) => ({ name: "file", bytes: Buffer.from(lines.join("\n")) });
const PAGES = file(...["/", "/about/", "/shop/"].map((path) => SITE + path));
const redirectsIn = ({ plan }) =>
  redirectsOf(plan).redirects.map(({ from, to }) => `${from} ${to ?? 410}`);

test("a content audit's columns give each page its fate", async () => {
  const imported = await importFiles([
    file(
      "URL,Views,Action,New URL,Redirect to",
      `${SITE}/,9,Keep,${SITE}/,`,
      `${SITE}/a/,8,Rewrite,${SITE}/alpha/,`,
      `${SITE}/b/,7,Merge,,/alpha/`,
      `${SITE}/c/,6,Delete,,`,
      `${SITE}/d/,5,Delete,,${SITE}/a/`,
      `${SITE}/e/,4,Consolidate,/,`,
      `${SITE}/f/,3,Redirect,,/fresh/`,
      `${SITE}/g/,2,Redirect,,https://example.com/`,
      `${SITE}/h/,0,New,TBD,`,
    ),
  ]);
  expect(redirectsIn(imported)).toEqual([
    "/a/ /alpha/",
    "/b/ /alpha/",
    "/c/ 410",
    "/d/ /alpha/",
    "/e/ /",
    "/f/ /fresh/",
  ]);
  expect(imported.plan.pages.at(-1)).toMatchObject({ planned: true, newPath: "/h/" });
  expect(imported.reports[0].dropped.listed[0]).toMatchObject({
    row: 9,
    reason: "On another site, example.com.",
  });
});

test.each([
  ["Maßnahme,Weiterleiten auf", "Behalten", "Zusammenführen", "Löschen", "Nicht löschen"],
  ["Décision,Rediriger vers", "Garder", "Fusionner", "Supprimer", "Ne pas supprimer"],
])("an audit with the columns %s is read too", async (headings, keep, merge, retire, spare) => {
  const rows = [`/,${keep},`, `/a/,${merge},/`, `/b/,${retire},`, `/c/,${spare},`];
  const imported = await importFiles([file(`URL,${headings}`, ...rows.map((row) => SITE + row))]);
  expect(redirectsIn(imported)).toEqual(["/a/ /", "/b/ 410"]);
});

test.each([
  ["/a/,,javascript:alert(1)", /Row 3 \(\/a\/\): A new address is a path/],
  ['/a/,,"/b\n/c"', /\(\/a\/\): A new address cannot hold a line break/],
  ["/a/,,/b/", /\/b\/ and \/a\/ would both be at/],
])("an audit with the row %j is refused", async (row, message) => {
  await expect(importFiles([file("URL,Action,New URL", "/b/,Keep,", row)])).rejects.toThrow(
    message,
  );
});

test.each([
  [
    "CSV",
    "Source URL,Target URL",
    "/staff,/team",
    "/team,/about/",
    `/store.php,${SITE}/shop/`,
    "/out,https://example.com/",
  ],
  [
    "Redirection's CSV",
    "source,target,regex,code",
    "/staff,/team,0,301",
    "/team,/about/,0,301",
    "/store.php,/shop/,0,301",
    "/x/.*,/,1,301",
  ],
  [
    "Netlify",
    "# Moved",
    "/staff /team",
    "/team  /about/  301!",
    "/store.php /shop/ 302",
    "/x/* /:splat",
  ],
  [
    "Apache",
    "RewriteEngine On",
    "Redirect 301 /staff /team",
    "RedirectMatch permanent ^/team/?$ /about/",
    "RewriteRule ^store\\.php$ /shop/ [R=301,L]",
    "RewriteRule ^x/(.*)$ /$1 [R]",
    "RewriteRule . /index.php [L]",
  ],
  [
    "nginx",
    "server {",
    "rewrite ^/staff$ /team permanent;",
    "location = /team { return 301 /about/; }",
    "location = /store.php {",
    "  return 301 /shop/;",
    "}",
    "location /x/ { return 301 /; }",
    "}",
  ],
])("a site's redirects for %s are carried on in one hop", async (_, ...lines) => {
  const audit = file("URL,Action,New URL", "/about/,Keep,/us/");
  const imported = await importFiles([PAGES, file(...lines), audit]);
  expect(redirectsIn(imported)).toEqual([
    "/about/ /us/",
    "/staff /us/",
    "/team /us/",
    "/store.php /shop/",
  ]);
  expect(imported.plan.pages).toHaveLength(3);
  expect(imported.reports[1].skipped.count).toBe(1);
});

const redesign = solved({
  site: SITE,
  pages: [
    { path: "/" },
    { path: "/about/", newPath: "/über uns/", formerPaths: "/staff\n/team" },
    { path: "/shop/", mergeInto: "/about/" },
    { path: "/old/", retired: true },
    { path: "/draft/", planned: true, title: "Draft", newPath: "/draft/" },
  ],
});

test.each(["csv", "xlsx"])("every fate comes back from the %s spreadsheet", async (format) => {
  const { plan } = await importFiles([{ name: "pages", bytes: await exported(format, redesign) }]);
  expect(plan.pages).toEqual(redesign.plan.pages);
});

test.each(["redirects", "redirects-netlify"])(
  "the export %s gives a site the same redirects again",
  async (format) => {
    const list = { name: "list", bytes: await exported(format, redesign) };
    const imported = await importFiles([
      PAGES,
      file(`${SITE}/old/`, `${SITE}/`, `${SITE}/about/`, `${SITE}/shop/`),
      list,
    ]);
    expect(redirectsIn(imported).map(decodeURI)).toEqual(redirectsIn(redesign));
  },
);
