"use client";

import type { ReactElement } from "react";
import { Paged } from "@/components/ui/paged";
import { Table, Td, Th } from "@/components/ui/table";
import type { RowNotes } from "@/lib/import/reading/report";
import { formatNumber } from "@/lib/plan/words";

export function RowNoteTable({ noun, notes }: { noun: string; notes: RowNotes }): ReactElement {
  return (
    <>
      <Paged noun={noun} items={notes.listed} size={8}>
        {(shown, start) => (
          <Table label={`The ${noun}`}>
            <thead>
              <tr>
                <Th>Row</Th>
                <Th>What it says</Th>
                <Th>Why</Th>
              </tr>
            </thead>
            <tbody>
              {shown.map(({ row, text, reason }, index) => (
                <tr key={start + index} className="align-top">
                  <Td className="text-muted tabular-nums">{row}</Td>
                  <Td className="w-1/2 wrap-anywhere">{text}</Td>
                  <Td className="text-muted">{reason}</Td>
                </tr>
              ))}
            </tbody>
          </Table>
        )}
      </Paged>
      {notes.count > notes.listed.length && (
        <p className="text-xs text-muted">
          Only the first {formatNumber(notes.listed.length)} are listed.
        </p>
      )}
    </>
  );
}
