/**
 * A plan with one of everything. Its only best layout is
 * Home(Study(Courses Fees generated(Grants Visits)) Apply Research(Labs)), with Apply promoted and
 * Visits missed.
 */
export const SMALL_COLLEGE = {
  site: "https://www.example.edu",
  settings: { homeWidth: 3, menuWidth: 3, promotions: [1] },
  pages: [
    { path: "/" },
    { path: "/study/", owner: "Admissions", limit: 1, penalty: 60 },
    { path: "/study/apply", limit: 1, penalty: 50 },
    { path: "/study/courses", limit: 2, penalty: 9 },
    { path: "/study/fees", visits: 100 },
    { path: "/study/grants" },
    { path: "/study/visits", limit: 1, penalty: 4, reason: "Open days fill the courses." },
    { path: "/research/", owner: "Research Office", limit: 1, penalty: 70 },
    { path: "/research/labs", limit: 2 },
  ],
};

/** The same, with more required limits than the main menu can hold. */
export const OVERBOOKED_COLLEGE = {
  ...SMALL_COLLEGE,
  pages: SMALL_COLLEGE.pages.map((page) =>
    ["/study/apply", "/study/visits"].includes(page.path) ? { ...page, required: true } : page,
  ),
};
