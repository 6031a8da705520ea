import { expect, test } from "vitest";
import { listOpen } from "@/lib/navigation/entry";
import { applyMenuChoices, arrangementOf } from "@/lib/navigation/menu-choices";
import { parsePlan } from "@/lib/plan/parse";
import { menu, navigationFor, page, sketch } from "../support/layouts";

const pages = (letters) => [...letters].map((letter) => page(`/${letter}`));
const home = (...children) => page("/", ...children);
const entryCalled = (tree, title) =>
  listOpen(navigationFor(tree).home).find((entry) => entry.title === title);
const choose = (tree, title, wish) => arrangementOf(entryCalled(tree, title), wish);
const after = (tree, ...decisions) => sketch(applyMenuChoices(tree, { decisions }));

const first = home(page("/x"), menu("One", ...pages("abc")), menu("Two", ...pages("def")));
const money = choose(first, "One", { title: "Money" });

test("a name is applied without changing the layout that it was given", () => {
  expect(after(first, money)).toBe("Home(X Money(A B C) Two(D E F))");
  expect(first.children[1].title).toBe("One");
});

test("a name follows its menu while most of the members stay", () => {
  expect(after(home(menu("P", ...pages("abd"))), money)).toBe("Home(Money(A B D))");
  expect(after(home(menu("P", ...pages("abcde"))), money)).toBe("Home(Money(A B C D E))");
  const nested = home(menu("P", page("/d"), menu("Q", ...pages("abc"))));
  expect(after(nested, money)).toBe("Home(P(D Money(A B C)))");
});

test("a name is not given to a menu that is mostly other pages, or in another section", () => {
  expect(after(home(menu("P", ...pages("ade"))), money)).toBe("Home(P(A D E))");
  expect(after(home(menu("P", ...pages("abcdef"))), money)).toBe("Home(P(A B C D E F))");
  expect(after(home(page("/x", menu("P", ...pages("abc")))), money)).toBe("Home(X(P(A B C)))");
});

test("of two names that fit one menu, the closer wins", () => {
  const loose = choose(home(menu("P", ...pages("abd"))), "P", { title: "Loose" });
  expect(after(first, money, loose)).toBe("Home(X Money(A B C) Two(D E F))");
});

test("an order survives entries that come and go, and generated menus that shift", () => {
  const order = choose(first, "Home", { order: navigationFor(first).home.children.toReversed() });
  expect(after(first, order)).toBe("Home(Two(D E F) One(A B C) X)");
  const next = home(menu("P", ...pages("ab")), page("/new"), menu("Q", ...pages("cdef")));
  expect(after(next, order)).toBe("Home(Q(C D E F) New P(A B))");
});

test("a choice for a menu of thousands stays small, and still finds it", () => {
  const many = (from) => Array.from({ length: 3000 }, (_, n) => page(`/p${from + n}`));
  const choice = choose(home(menu("Big", ...many(0))), "Big", { title: "Archive" });
  expect(JSON.stringify(choice).length).toBeLessThan(500);
  const next = home(menu("Other", ...many(3200)), menu("Big", ...many(200)));
  const titles = applyMenuChoices(next, { decisions: [choice] }).children.map(({ title }) => title);
  expect(titles).toEqual(["Other", "Archive"]);
});

test("a plan file carries choices, which cannot rename a page", () => {
  const menus = [money, { section: "/index.html", title: "Start" }];
  const { menuChoices } = parsePlan({ pages: [], menuChoices: { menus } });
  expect(sketch(applyMenuChoices(first, { menuChoices }))).toBe("Home(X Money(A B C) Two(D E F))");
});
