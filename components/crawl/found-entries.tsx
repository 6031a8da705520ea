"use client";

import { useState, type ReactElement } from "react";
import { Badge } from "@/components/ui/badge";
import { Panel } from "@/components/ui/card";
import { Select } from "@/components/ui/input";
import { Paged } from "@/components/ui/paged";
import { Table, Td, Th } from "@/components/ui/table";
import { formatNumber } from "@/lib/plan/words";
import type { FoundEntry } from "@/lib/server/crawls/schema";

const SHOWN = 15;

const SOURCE_NAMES: Record<FoundEntry["source"], string> = {
  "main menu": "Main menu",
  "utility strip": "Utility strip",
  footer: "Footer",
  sidebar: "Sidebar",
  breadcrumbs: "Breadcrumbs",
  "page text": "Link in a page",
  sitemap: "Sitemap only",
};

export function FoundEntries({ entries }: { entries: FoundEntry[] }): ReactElement {
  const [choice, setChoice] = useState("All entries");
  const groups = new Map([
    ["All entries", entries],
    ["To check", entries.filter(({ unsure }) => unsure)],
    ...Object.entries(SOURCE_NAMES).map(
      ([source, name]) => [name, entries.filter((entry) => entry.source === source)] as const,
    ),
  ]);
  return (
    <Panel
      title="Where each entry came from"
      description="Move or rename any of them under Plan."
      actions={
        <Select aria-label="Show" value={choice} onChange={({ target }) => setChoice(target.value)}>
          {[...groups].map(
            ([name, { length }]) =>
              length > 0 && (
                <option key={name} value={name}>
                  {name} ({formatNumber(length)})
                </option>
              ),
          )}
        </Select>
      }
    >
      <Paged key={choice} noun="entries" items={groups.get(choice) ?? entries} size={SHOWN}>
        {(shown) => (
          <Table label="Entries">
            <thead>
              <tr>
                <Th>Entry</Th>
                <Th className="max-sm:hidden">Under</Th>
                <Th>Found in</Th>
              </tr>
            </thead>
            <tbody>
              {shown.map((entry) => (
                <EntryRow key={entry.path} entry={entry} />
              ))}
            </tbody>
          </Table>
        )}
      </Paged>
    </Panel>
  );
}

function EntryRow({ entry }: { entry: FoundEntry }): ReactElement {
  const { label, target, under, source, foundOn, unsure } = entry;
  return (
    <tr className="align-top">
      <Th scope="row" className="w-3/5 wrap-anywhere sm:w-2/5">
        {label}
        <span className="block text-xs font-normal text-muted">{target ?? "Heading"}</span>
        {under && (
          <span className="block text-xs font-normal text-muted sm:hidden">Under {under}</span>
        )}
      </Th>
      <Td className="w-1/4 wrap-anywhere max-sm:hidden">{under ?? "Home"}</Td>
      <Td className="wrap-anywhere">
        {SOURCE_NAMES[source]} {unsure && <Badge tone="warn">To check</Badge>}
        <span className="block text-xs text-muted">
          {unsure ?? (foundOn && `on ${foundOn === "/" ? "the home page" : foundOn}`)}
        </span>
      </Td>
    </tr>
  );
}
