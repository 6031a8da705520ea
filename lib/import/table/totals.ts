import { anyOf } from "@/lib/language/words";

/** What names a row or a column of totals. */
export const TOTAL = new RegExp(`^${anyOf("total")}:?$`, "i");
