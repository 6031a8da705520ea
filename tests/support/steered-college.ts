/** A site with one missed limit that only a planner's hand can meet, as it allows no promotions. */
export const COLLEGE = {
  site: "https://www.example.org",
  settings: { homeWidth: 5, menuWidth: 5, promotions: [0] },
  pages: [
    { path: "/", title: "Home" },
    { path: "/study/", title: "Study", owner: "Admissions" },
    { path: "/study/courses/", title: "Courses", label: "Courses", visits: 20 },
    { path: "/study/fees/", title: "Fees", label: "Fees", limit: 1, penalty: 7, visits: 50 },
    { path: "/research/", title: "Research", owner: "Research Office" },
    { path: "/research/labs/", title: "Labs", label: "Labs", visits: 30 },
    { path: "/research/papers/", title: "Papers" },
    { path: "/research/funding/", title: "Funding" },
    { path: "/research/ethics/", title: "Ethics" },
  ],
};
