import { expect, it } from "vitest";
import { imported, refusal } from "./support";

it("reads a plan's field names in any case and spacing", async () => {
  const { pages, settings, report } = await imported(
    JSON.stringify({
      Settings: { home_width: 5 },
      Pages: [{ Path: "/news/", LIMIT: 2, "Menu width": 50, Title: null }],
    }),
  );
  expect(pages).toEqual([{ path: "/news/", limit: 2, menuWidth: 50 }]);
  expect([settings.homeWidth, report.notes]).toEqual([5, []]);
});

it("names the fields of a plan that it passes over", async () => {
  const { pages, report } = await imported(
    JSON.stringify({
      homeWidth: 5,
      pages: [
        { path: "/a", limt: 2 },
        { path: "/b", Limit: 3, limit: 1, limt: 2 },
      ],
    }),
  );
  expect(pages).toEqual([{ path: "/a" }, { path: "/b", limit: 1 }]);
  expect(report.notes).toEqual([
    'Passed over 3 unknown fields: "homeWidth", "limt", "Limit". Settings go inside "settings".',
  ]);
});

it("refuses a setting that it does not know", async () => {
  const { message } = await refusal(JSON.stringify({ settings: { width: 5 }, pages: [] }));
  expect(message).toContain('"width"');
});
