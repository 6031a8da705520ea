// Holds imports to the directions in docs/architecture.md. Imports of types count too.

/** The folders of lib/ that each may import, besides language. */
const LIB = {
  language: [],
  plan: [],
  labels: ["plan"],
  rules: ["plan", "labels"],
  solver: ["plan", "rules", "labels"],
  navigation: ["plan", "rules", "labels", "solver"],
  merge: ["plan", "rules", "navigation"],
  analysis: ["plan", "rules", "labels", "solver", "navigation", "merge"],
  import: ["plan", "rules", "labels", "navigation", "merge"],
  export: ["plan", "rules", "labels", "navigation", "analysis"],
  crawl: ["plan", "labels", "import"],
  study: ["plan", "labels", "navigation", "import"],
  editing: ["plan", "rules", "labels"],
};

/** Within these, a folder may import only those before it. Files outside the folders are free. */
const ORDERS = {
  "lib/solver": "paper search sections improve arrange",
  "lib/analysis": "figures changes decisions conflicts explain compare today audit review",
  "lib/crawl": "fetch read learn",
  "lib/import": "reading text bytes table formats merge suggest",
  "lib/server":
    "db http access auth workers jobs pages members today scenarios results decisions suggestions upgrades projects merging launch crawls reviews studies explanations owners comments publishing history reports exports backup imports boot",
  cli: "output plans hosting commands",
};

const packages = (...names) => `node_modules/(${names.join("|")})/`;
const FRAMEWORK = packages("react", "react-dom", "next");
const DATABASE = packages("@prisma", "libsql", "pg");

const forbid = (name, from, to) => ({ name, severity: "error", from: { path: from }, to });

const layers = Object.entries(LIB).map(([folder, uses]) =>
  forbid("order-of-lib", `^lib/${folder}/`, {
    path: "^lib/",
    pathNot: `^lib/(${[folder, "language", ...uses].join("|")})/`,
  }),
);

const orders = Object.entries(ORDERS).flatMap(([parent, order]) =>
  order.split(" ").map((folder, index, folders) =>
    forbid(`order-of-${parent}`, `^${parent}/${folder}/`, {
      path: `^${parent}/[^/]+/`,
      pathNot: `^${parent}/(${folders.slice(0, index + 1).join("|")})/`,
    }),
  ),
);

export default {
  forbidden: [
    forbid("no-circles", ".", { circular: true }),
    forbid("resolvable", ".", { couldNotResolve: true }),
    ...layers,
    ...orders,
    forbid("lib-has-no-front", "^lib/", { path: ["^(app|components|cli)/", FRAMEWORK] }),
    forbid("library-has-no-server", "^lib/(index|core)", { path: "^lib/server/" }),
    forbid("database-only-in-server", "^(?!lib/server/)", { path: DATABASE }),
    forbid("screens-use-no-database", "^(app|components)/", { path: "^(cli|lib/server/db)/" }),
    forbid("commands-use-no-screens", "^cli/", { path: "^(app|components)/" }),
    forbid(
      "browser-has-no-node",
      "^lib/(core|language/|plan/|rules/|labels/|solver/|navigation/|merge/|analysis/|editing/)",
      {
        dependencyTypes: ["core"],
      },
    ),
  ],
  options: {
    tsPreCompilationDeps: true,
    tsConfig: { fileName: "tsconfig.json" },
    doNotFollow: "node_modules",
    exclude: "^lib/server/db/generated/",
    skipAnalysisNotInRules: true,
    enhancedResolveOptions: {
      exportsFields: ["exports"],
      conditionNames: ["import", "require", "node", "default", "types"],
      mainFields: ["module", "main", "types"],
    },
  },
};
