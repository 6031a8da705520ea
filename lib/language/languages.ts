import type { Language } from "./language";
import { chinese } from "./tables/chinese";
import { czech } from "./tables/czech";
import { danish } from "./tables/danish";
import { dutch } from "./tables/dutch";
import { english } from "./tables/english";
import { finnish } from "./tables/finnish";
import { french } from "./tables/french";
import { german } from "./tables/german";
import { greek } from "./tables/greek";
import { hungarian } from "./tables/hungarian";
import { italian } from "./tables/italian";
import { japanese } from "./tables/japanese";
import { korean } from "./tables/korean";
import { norwegian } from "./tables/norwegian";
import { polish } from "./tables/polish";
import { portuguese } from "./tables/portuguese";
import { russian } from "./tables/russian";
import { spanish } from "./tables/spanish";
import { swedish } from "./tables/swedish";
import { turkish } from "./tables/turkish";
import { ukrainian } from "./tables/ukrainian";

/** A new language is a table, and a line here. Of two that fit a site as well, the first is taken. */
export const LANGUAGES: Language[] = [
  english,
  german,
  french,
  spanish,
  italian,
  dutch,
  portuguese,
  polish,
  czech,
  swedish,
  danish,
  norwegian,
  finnish,
  russian,
  ukrainian,
  japanese,
  korean,
  chinese,
  hungarian,
  turkish,
  greek,
];
