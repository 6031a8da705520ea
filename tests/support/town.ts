/** A council's site with every place, both kinds of link, a label and a page out of the navigation. */
export const TOWN = {
  site: "https://www.example.org",
  settings: { layout: "improve", homeWidth: 3, maxChanges: 0 },
  pages: [
    { path: "/", title: "Example Town" },
    { path: "/services/", title: "Services" },
    { path: "/services/bins/", title: "Bins", visits: 900 },
    { path: "/services/bins/days/", title: "Collection days", visits: 500 },
    {
      path: "/services/pay/",
      title: "Pay online",
      link: "https://pay.example.net/",
      planned: true,
    },
    { path: "/news/", title: "News", visits: 10 },
    { path: "/news/flood/", title: "Flood warning", place: "list", visits: 5 },
    { path: "/council/", title: "Your council", menuText: "Your council", label: "Council" },
    { path: "/council/privacy/", title: "Privacy", place: "footer" },
    { path: "/contact/", title: "Contact", place: "utility" },
    { path: "/news-link/", link: "/news/", place: "footer" },
    { path: "/search/", title: "Search results", place: "none" },
  ],
};

/** The same site with other settings, and with values added to some pages, by path. */
export const townWith = (settings, values = {}) => ({
  ...TOWN,
  settings: { ...TOWN.settings, ...settings },
  pages: TOWN.pages.map((page) => ({ ...page, ...values[page.path] })),
});
