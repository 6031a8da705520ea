import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { addPage, giveAddress } from "@/lib/editing/add-page";
import { deletePages, withAllBeneath } from "@/lib/editing/delete-pages";
import { invertEdits } from "@/lib/editing/edits";
import { movePages } from "@/lib/editing/move-pages";
import { ancestorsOf, buildPageTree, updatePageTree } from "@/lib/editing/page-tree";
import { setValues, setValuesOfAll } from "@/lib/editing/set-values";
import { parsePlan } from "@/lib/plan/parse";
import { imported, pathsOf } from "@/tests/import/support";
import { edited, nodesAt, shapeOf, treeOf } from "./sites";
import { runs } from "@/tests/support/runs";

const SITE = "https://www.example.org";
const plain = (title, address = "") => ({ title, address, linkless: false });

describe("setting values", () => {
  it("gives a folder a heading's row for its owner, and takes it away again on undo", () => {
    const tree = treeOf(["/a/x", "/a/y", "/b"]);
    const edits = setValues(tree.byPath.get("/a/"), { owner: "Library" });
    const after = edited(tree, edits);
    expect(after.rows.get("/a/")).toEqual({ path: "/a/", linkless: true, owner: "Library" });
    expect(after.byPath.get("/a/y").owner).toBe("Library");
    expect(edited(after, invertEdits(edits)).rows).toEqual(tree.rows);
  });

  it("does not build the tree again for a field", () => {
    const tree = treeOf(["/a", "/a/x"]);
    const after = updatePageTree(tree, new Map([["/a", { path: "/a", owner: "A", limit: 2 }]]));
    expect(after.nodes).toBe(tree.nodes);
    expect(after.byPath.get("/a/x").owner).toBe("A");
  });

  it("gives a whole section one owner at its top, and limits only to its pages", () => {
    const tree = treeOf([{ path: "/a/x", owner: "Old" }, "/a/y"]);
    const nodes = withAllBeneath(nodesAt(tree, "/a/"));
    const after = edited(tree, setValuesOfAll(nodes, { owner: "New", limit: 2 }));
    expect(after.nodes.slice(1).map(({ page }) => [page.owner, page.limit])).toEqual([
      ["New", undefined],
      [undefined, 2],
      [undefined, 2],
    ]);
  });
});

describe("moving", () => {
  it("sets the parent, and clears it when a page goes back where its address says", () => {
    const tree = treeOf(["/a", "/a/x", "/a/x/y", "/b"]);
    const away = edited(tree, movePages(nodesAt(tree, "/a/x", "/a/x/y"), tree.byPath.get("/b")));
    expect(shapeOf(away)).toBe("/(/a /b(/a/x(/a/x/y)))");
    const back = edited(away, movePages(nodesAt(away, "/a/x"), away.byPath.get("/a")));
    expect(back.rows).toEqual(tree.rows);
  });

  it("refuses to put a section beneath itself", () => {
    const tree = treeOf(["/study", "/study/x"]);
    expect(() => movePages(nodesAt(tree, "/study"), tree.byPath.get("/study/x"))).toThrow(
      "Study cannot be moved beneath itself.",
    );
  });
});

describe("deleting", () => {
  const tree = treeOf([{ path: "/a", owner: "A" }, "/a/x", "/a/y", "/b"]);

  it("moves what is beneath up a level, with the owner that it had", () => {
    const after = edited(tree, deletePages(tree, nodesAt(tree, "/a"), "keep"));
    expect(shapeOf(after)).toBe("/(/a/x /a/y /b)");
    expect(after.nodes.map(({ owner }) => owner)).toEqual([undefined, "A", "A", undefined]);
  });

  it("can take what is beneath along", () => {
    expect(shapeOf(edited(tree, deletePages(tree, nodesAt(tree, "/a"), "delete")))).toBe("/(/b)");
  });

  it("keeps a folder that a page names as its parent when its own pages go", () => {
    const named = treeOf(["/a/x", { path: "/b", parent: "/a" }]);
    const after = edited(named, deletePages(named, nodesAt(named, "/a/x"), "keep"));
    expect(shapeOf(after)).toBe("/(/a/(/b))");
  });

  it("spares the home page", () => {
    expect(() => deletePages(tree, [tree.nodes[0]], "keep")).toThrow("cannot be deleted");
  });
});

describe("adding", () => {
  it("plans a page at a path that takes over no other page's place", () => {
    const tree = treeOf(["/fees.html", "/fees-2/only"]);
    const { page } = addPage(tree, tree.nodes[0], plain("Fees"), SITE);
    expect(page).toEqual({ path: "/fees-3/", title: "Fees", planned: true });
  });

  it("plans a page where an imported outline will find it again", async () => {
    const tree = treeOf(["/", "/study/"]);
    const { page } = addPage(tree, tree.byPath.get("/study/"), plain("Dean's office"), SITE);
    const into = parsePlan({ site: SITE, pages: [{ path: "/" }, { path: "/study/" }, page] });
    const merged = await imported(`Study ${SITE}/study/\n\tDean's office\n`, { into });
    expect(pathsOf(merged)).toEqual(["/", "/study/", "/study/deans-office/"]);
  });

  it.each([
    [`${SITE}/a/new?x=1`, { path: "/a/new?x=1" }],
    ["/elsewhere", { path: "/elsewhere", parent: "/a" }],
    ["https://shop.example.org/a/b", { path: "/a/b", url: "https://shop.example.org/a/b" }],
  ])("takes the address %s", (address, expected) => {
    const tree = treeOf(["/a"]);
    expect(addPage(tree, tree.byPath.get("/a"), plain("", address), SITE).page).toEqual(expected);
  });

  it.each([
    ["/about/index.html", "About is already at /about."],
    ["javascript:alert(1)", "An address starts with / or https://"],
    ["", "Give it a title."],
  ])("refuses the address '%s'", (address, message) => {
    const tree = treeOf(["/about"]);
    expect(() => addPage(tree, tree.nodes[0], plain("", address), SITE)).toThrow(message);
  });

  it("gives a planned page its address, and keeps its id, its limit and what is beneath it", () => {
    const tree = treeOf([{ path: "/p/", title: "P", planned: true, limit: 1 }, "/p/x"]);
    const after = edited(tree, giveAddress(tree, tree.byPath.get("/p/"), "/real", SITE).edits);
    expect(after.rows.get("/real")).toEqual({
      id: 1,
      position: 1,
      path: "/real",
      title: "P",
      limit: 1,
    });
    expect(shapeOf(after)).toBe("/(/real(/p/x))");
  });
});

it("keeps the tree whole through any run of changes, and undoes them exactly", () => {
  const path = fc
    .tuple(fc.array(fc.constantFrom("a", "b", "c"), { minLength: 1, maxLength: 3 }), fc.boolean())
    .map(([steps, isFile]) => `/${steps.join("/")}${isFile ? ".html" : "/"}`);
  const kind = fc.constantFrom("move", "keep", "delete", "add", "own", "address");
  const steps = fc.array(fc.tuple(kind, fc.nat(), fc.nat()), { maxLength: 10, size: "max" });

  fc.assert(
    fc.property(fc.uniqueArray(path), steps, (paths, run) => {
      const first = treeOf(paths);
      const done = [];
      let tree = first;
      for (const [index, [what, one, other]] of run.entries()) {
        const [node, section] = [one, other].map((at) => tree.nodes[at % tree.nodes.length]);
        if (!node.parent && what !== "add") continue;
        if (what === "move" && [section, ...ancestorsOf(section)].includes(node)) continue;
        const edits = {
          move: () => movePages([node], section),
          keep: () => deletePages(tree, [node], "keep"),
          delete: () => deletePages(tree, [node], "delete"),
          add: () => addPage(tree, node, plain("A"), SITE).edits,
          own: () => setValues(node, { owner: "A" }),
          address: () => giveAddress(tree, node, `/new-${index}`, SITE).edits,
        }[what]();
        const after = edited(tree, edits);

        expect(shapeOf(after)).toBe(shapeOf(buildPageTree("/", after.rows)));
        if (what === "move") expect(after.byPath.get(node.path).parent.path).toBe(section.path);
        const gone = { keep: [node], address: [node], delete: withAllBeneath([node]) }[what] ?? [];
        const lost = tree.nodes.filter(({ page }) => page && !after.rows.has(page.path));
        expect(lost).toEqual(gone.filter(({ page }) => page));
        done.push(...edits);
        tree = after;
      }
      expect(edited(tree, invertEdits(done)).rows).toEqual(first.rows);
    }),
    runs(1000),
  );
});
