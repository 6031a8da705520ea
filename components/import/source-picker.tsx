"use client";

import { ClipboardPaste, FileUp } from "lucide-react";
import type { ReactElement } from "react";
import { Card } from "@/components/ui/card";
import { Field } from "@/components/ui/field";
import { Textarea } from "@/components/ui/input";
import { Tab, TabList, TabPanel, Tabs } from "@/components/ui/tabs";
import { DropZone, useWindowDrop } from "./drop-zone";
import type { Uploads } from "./use-uploads";

const PASTE_EXAMPLE = `https://www.example.org/
https://www.example.org/study/
https://www.example.org/study/apply/

or an outline:

Study
  Apply
  Fees`;

export function SourcePicker({ uploads }: { uploads: Uploads }): ReactElement {
  const { isOver } = useWindowDrop(uploads.add);
  return (
    <Card>
      <Tabs defaultValue="files">
        <TabList aria-label="Where the pages come from" className="px-2">
          <Tab value="files">
            <FileUp aria-hidden />
            Files
          </Tab>
          <Tab value="paste">
            <ClipboardPaste aria-hidden />
            Paste
          </Tab>
        </TabList>
        <TabPanel value="files" tabIndex={-1} className="p-4 sm:p-5">
          <DropZone compact={uploads.list.length > 0} isOver={isOver} onFiles={uploads.add} />
        </TabPanel>
        <TabPanel value="paste" tabIndex={-1} className="p-4 sm:p-5">
          <Field
            label="URLs, an outline or spreadsheet rows"
            hint="One page a line. Indent an outline to show what belongs under what. Copy rows with their headings."
          >
            {(control) => (
              <Textarea
                {...control}
                rows={11}
                wrap="off"
                spellCheck={false}
                placeholder={PASTE_EXAMPLE}
                className="font-mono [tab-size:4]"
                value={uploads.pasted}
                onChange={(event) => uploads.paste(event.target.value)}
              />
            )}
          </Field>
        </TabPanel>
      </Tabs>
    </Card>
  );
}
