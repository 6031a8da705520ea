import { expect, it } from "vitest";
import { titleFromPath } from "@/lib/plan/titles";
import { addressOf, folderAbove, isWebAddress, pageKey } from "@/lib/plan/urls";

it.each([
  ["/a", "/a/"],
  ["/a", "/a/index.html"],
  ["/a", "/a/default.aspx"],
  ["/a", "/a#top"],
  ["/a", "/a?utm_source=x&gclid=1&fbclid=2"],
  ["/a?id=1", "/a/?id=1&utm_medium=mail"],
  ["/caf%C3%A9", "/caf%c3%a9"],
  ["/caf%C3%A9", "/café"],
  ["/a%20b", "/a b"],
  ["/100%", "/100%25"],
  ["/", "/index.php"],
])("%s and %s are one page", (first, second) => {
  expect(pageKey(first)).toBe(pageKey(second));
});

it.each([
  ["/a", "/A"],
  ["/a", "/a.html"],
  ["/a?id=1", "/a?id=2"],
  ["/a/b", "/a%2Fb"],
  ["/a?b", "/a%3Fb"],
  ["/a?x=1&y=2", "/a?x=1%26y=2"],
  ["/%2541", "/%41"],
])("%s and %s are two pages", (first, second) => {
  expect(pageKey(first)).not.toBe(pageKey(second));
});

it.each([
  ["/a/b", "/a/"],
  ["/a/b/index.html", "/a/"],
  ["/a/?page=2", "/a/"],
  ["/a?next=/b/c", "/"],
  ["/", "/"],
])("%s is in the folder %s", (path, folder) => {
  expect(folderAbove(path)).toBe(folder);
});

it("takes only http and https for web addresses", () => {
  const texts = ["https://example.org", "HTTP://example.org/a", "javascript:alert(1)", "http://"];
  expect(texts.map(isWebAddress)).toEqual([true, true, false, false]);
});

it("spells an address as it came, and gives none to a planned page", () => {
  const site = "https://www.example.org/";
  expect(addressOf({ path: "/a" }, site)).toBe("https://www.example.org/a");
  expect(addressOf({ path: "/a", url: "http://example.org/a" }, site)).toBe("http://example.org/a");
  expect(addressOf({ path: "/a", planned: true }, site)).toBeUndefined();
});

it.each([
  ["/study/how-to-apply.html", "How to apply"],
  ["/study/student_faqs/index.html", "Student FAQs"],
  ["/caf%C3%A9/", "Café"],
  ["/fees-2026-27", "Fees 2026-27"],
  ["/news/?page=2", "News (page=2)"],
  ["/-", "-"],
  ["/library/Default.aspx", "Library"],
  ["/library/index.cfm", "Library"],
  ["/opening-hours.jsp", "Opening hours"],
  ["/Fees.HTML", "Fees"],
  ["/blog/2024/03/", "March 2024"],
  ["/2024/03/09/index.html", "9 March 2024"],
  ["/rooms/2024/13", "13"],
  ["/", "Home"],
])("%s gets the title %s", (path, title) => {
  expect(titleFromPath(path)).toBe(title);
});

it("a host with an accent is an address however often it is asked", () => {
  const answers = new Set(
    Array.from({ length: 200_000 }, () => isWebAddress("https://bücher.example")),
  );
  expect([...answers]).toEqual([true]);
});
