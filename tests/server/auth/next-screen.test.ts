import { expect, test } from "vitest";
import { nextScreenSchema } from "@/lib/server/auth/schema";

test("signing in leads on only to a project's screen", () => {
  const screen = "/projects/abc/activity?page=%2Ffees%2F";
  const elsewhere = [
    "//example.org",
    "https://example.org/projects/a",
    "/projects/../\\example.org",
    ["/projects/a"],
  ];
  expect([screen, ...elsewhere].flatMap((next) => nextScreenSchema.parse(next) ?? [])).toEqual([
    screen,
  ]);
});
