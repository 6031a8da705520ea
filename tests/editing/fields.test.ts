import { expect, it } from "vitest";
import { readField } from "@/lib/editing/fields";

it.each([
  [" 12 ", 12],
  ["0", 0],
  ["2.5", 2.5],
  ["2,5", 2.5],
  ["1,000", 1000],
  ["12,345.67", 12345.67],
  ["", undefined],
])("reads the penalty '%s'", (text, penalty) => {
  expect(readField("penalty", text)).toEqual({ penalty });
});

it.each(["1.000", "0,125", "-1", "1e3", "0x10", "ten", "1000001"])(
  "refuses the penalty %s",
  (text) => {
    expect(() => readField("penalty", text)).toThrow("A penalty is a number from 0 to 1,000,000");
  },
);

it.each(["0", "101", "1.5"])("refuses the limit %s", (text) => {
  expect(() => readField("limit", text)).toThrow("A limit is a whole number from 1 to 100.");
});

it("takes an owner's name in any letter case, and keeps a new one as typed", () => {
  expect(readField("owner", "library ", ["Library"])).toEqual({ owner: "Library" });
  expect(readField("owner", "Lib", ["Library"])).toEqual({ owner: "Lib" });
});
