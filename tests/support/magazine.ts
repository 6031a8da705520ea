/** Its labels repeat: Reviews stands under Films and Music, and Science at two levels. */
export const MAGAZINE = `Level 1,Level 2,Level 3
Arts,,
,Films,
,,Reviews
,,Cinemas
,Music,
,,Reviews
,,Concerts
,Science,
Science,,
,Space,
,Health,
`;

const HEADINGS =
  "respondent number,task number,task text,result,time spent (seconds),path,first click,destination";

/** UXtweak's raw results. Each attempt is [result, path], by its own respondent unless one is given. */
export const rawResults = (...attempts) =>
  [
    HEADINGS,
    ...attempts.map(
      ([result, path, respondent], at) =>
        `${respondent ?? at + 1},1,<div>Is the new film any&nbsp;good?<br /></div>,${result},12,${path},,`,
    ),
  ].join("\n");
