import { InvalidArgumentError, Option } from "commander";
import {
  fileOptionsSchema,
  type FileOptions,
  type ImportOptions,
} from "@/lib/import/reading/options";
import { ROLES } from "@/lib/import/reading/roles";

/** The flags that say how files are read and merged. One that was not given is absent. */
export type FileFlags = Omit<ImportOptions, "into" | "inAnyOrder" | "columns"> & {
  menu?: string;
  column?: FileOptions["columns"];
};

/** What to add to the command, for each option that can settle a doubt about a file. */
export const REMEDIES: Partial<Record<string, string>> = {
  encoding: "To name its encoding, add a flag such as --encoding windows-1250",
  sheet: "To choose one, add --sheet NAME",
  columns: 'If a column was misread, say what it holds, as in --column "HEADING=url"',
  decimal: "To settle it, add --decimal point or --decimal comma",
};

export function fileFlags(): Option[] {
  return [
    new Option("--site <url>", "the site's address, as in https://www.example.org"),
    new Option(
      "--column <heading=role>",
      `what a column holds, named by its heading or letter; can be repeated. Roles: ${ROLES.join(", ")}`,
    ).argParser(addColumn),
    new Option("--sheet <name>", "the sheet of a workbook, or the file in an archive"),
    new Option("--menu <name>", "the main menu of a CMS's file"),
    new Option("--encoding <name>", "the encoding of text that is not Unicode, as in windows-1250"),
    new Option("--decimal <mark>", "the mark before the decimals").choices(
      fileOptionsSchema.shape.decimal.unwrap().options,
    ),
    new Option(
      "--keep-entries",
      "let later files fill gaps, but not replace an owner, limit, penalty or reason",
    ),
    new Option(
      "--add-visits",
      "add a later report's visits to the earlier ones, which it would replace",
    ),
    new Option("--clear-limits", "remove the limits that a later file leaves empty"),
    new Option(
      "--flag-vanished",
      "flag the pages that a later sitemap lacks, even if it looks like only a part",
    ),
    new Option("--no-flag-vanished", "never flag pages as vanished"),
  ];
}

function addColumn(text: string, earlier: FileFlags["column"]): FileFlags["column"] {
  const cut = text.lastIndexOf("=");
  const role = ROLES.find(
    (name) =>
      name.toLowerCase() ===
      text
        .slice(cut + 1)
        .trim()
        .toLowerCase(),
  );
  if (cut < 1 || !role) {
    throw new InvalidArgumentError(`Write a heading, "=" and one of ${ROLES.join(", ")}.`);
  }
  return { ...earlier, [text.slice(0, cut).trim()]: role };
}
