import { expect, test } from "vitest";
import { importFiles } from "@/lib/import/import-files";
import { asItStands } from "@/lib/navigation/today";
import { resolveResults } from "@/lib/study/other-tools";
import { studyResults } from "@/lib/study/results";
import { trailOf, variantOf } from "@/lib/study/tree";
import { readUxtweak } from "@/lib/study/uxtweak";
import { MAGAZINE, rawResults } from "@/tests/support/magazine";

const fileOf = (name, text) => ({ name, bytes: Buffer.from(text) });
const { plan } = await importFiles([fileOf("tree.csv", MAGAZINE)]);
const variant = variantOf(asItStands(plan), "Magazine");
const read = async (...texts) =>
  resolveResults(
    variant,
    await Promise.all(texts.map((text) => readUxtweak(fileOf("raw.csv", text)))),
  );

test.each([
  ["Arts > Music > Reviews", "Arts/Music/Reviews"],
  ["Arts > Music > Music > Films > Reviews", "Arts/Films/Reviews"],
  ["Arts > Films > Reviews < Films < Arts > Music > Reviews", "Arts/Music/Reviews"],
  ["Arts > Science", "Arts/Science"],
  ["Arts > Science > Space", "Science/Space"],
  ["Arts > Films > (empty) > Science > Health", "Science/Health"],
  ["Home > arts > Films > Cinemas", "Arts/Films/Cinemas"],
])("%s ends at %s", async (path, trail) => {
  const { attempts } = await read(rawResults(["indirect failure", path]));
  expect(trailOf(variant.entries, attempts[0].path.at(-1)).join("/")).toBe(trail);
});

test("failures are grouped by the menu that they end in, and skips count as attempts", async () => {
  const music = ["direct failure", "Arts > Music > Reviews"];
  const { tasks, attempts } = await read(
    rawResults(["direct success", "Arts > Films > Reviews"], music, music, ["direct skip", ""]),
    rawResults(
      ["indirect failure", "Arts > Music > Concerts"],
      ["direct failure", "Arts > Films > Cinemas"],
    ),
  );
  expect(studyResults(variant, tasks, attempts)).toMatchObject({
    participants: 6,
    tasks: [
      {
        task: 1,
        text: "Is the new film any good?",
        attempts: 6,
        skips: 1,
        success: 1 / 6,
        directness: 5 / 6,
      },
    ],
    advice: [
      {
        menu: ["Arts", "Music"],
        failures: 3,
        kind: "list",
        isClear: true,
        sentence: "3 of 6 people looked for Reviews under Arts › Music. List it there too.",
      },
      { menu: ["Arts", "Films"], failures: 1, kind: "rename", isClear: false },
    ],
  });
});

test.each([
  [
    rawResults(["direct success", "Sport > Boxing"]),
    "raw.csv is for another tree. This one lacks 2 labels: “Sport”, “Boxing”.",
  ],
  [
    rawResults(["direct success", "Science > Cinemas"]),
    "row 2: “Cinemas” is not where this path opens it",
  ],
  [rawResults(["direct success", ""]), "row 2: it has a verdict, but its path ends at no entry"],
  [rawResults(["won", "Arts"]), "raw.csv: Row 2 has “won” as its result"],
  [
    rawResults(["direct skip", "", 1], ["direct skip", "", 1]),
    "row 3: respondent 1 has answered task 1 already",
  ],
  [rawResults(), "It has headings, and no attempts"],
  [MAGAZINE, "It has no column “respondent number”"],
])("a bad file is refused: %#", (text, message) => expect(read(text)).rejects.toThrow(message));
