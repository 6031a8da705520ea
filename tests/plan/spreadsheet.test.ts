import fc from "fast-check";
import { expect, test } from "vitest";
import { guardFormula, unguardFormula } from "@/lib/plan/spreadsheet";

test.each(["=1+1", "+44 20", "-5", "@SUM(A1)", "\tx", "\rx", " =1", "＝1"])(
  "%j cannot run as a formula",
  (text) => expect(guardFormula(text)).toBe(`'${text}`),
);

test.each(["Apply", "'Tis the season", "/a=b", ""])("%j is left as it is", (text) => {
  expect(guardFormula(text)).toBe(text);
  expect(unguardFormula(text)).toBe(text);
});

test("taking the guard off gives back the text, even one that looks guarded", () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(..."'= \t-a") }), (text) => {
      expect(unguardFormula(guardFormula(text))).toBe(text);
    }),
  );
});
