"use client";

import { Inbox } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { AnsweredThreads } from "@/components/comments/answered";
import { CommentScope } from "@/components/comments/scope";
import { Screen } from "@/components/shell/screen";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { Tab, TabList, TabPanel, Tabs } from "@/components/ui/tabs";
import type { Question } from "@/lib/server/publishing/reads";
import { AnswerPanel } from "./answer-panel";
import { NeedsForm, type NeedsFormProps } from "./needs-form";
import { PlacesView } from "./places-view";

interface OwnerScreenProps extends NeedsFormProps {
  /** Of the chosen scenario's result, if there is one. */
  solvedAt: Date | undefined;
  /** Set while an agreed plan stands. */
  question: Question | undefined;
  /** What a tree test showed of that result. */
  outcome: ReactNode;
}

export function OwnerScreen(props: OwnerScreenProps): ReactElement {
  return (
    <Screen title={props.standing.name} width="narrow">
      <CommentScope token={props.token}>
        <AnsweredThreads />
        <Content {...props} />
      </CommentScope>
    </Screen>
  );
}

function Content({ solvedAt, question, outcome, ...form }: OwnerScreenProps): ReactElement {
  const { token, standing } = form;
  if (standing.pages === 0 && !question) {
    return (
      <Card>
        <EmptyState icon={<Inbox />} title="No pages yet">
          The web team has not assigned any pages to you. Keep this link: they will appear here.
        </EmptyState>
      </Card>
    );
  }
  if (!solvedAt) return <NeedsForm {...form} />;

  return (
    <Tabs
      defaultValue={standing.isClosed || question ? "places" : "needs"}
      className="grid grid-cols-1 gap-5"
    >
      <TabList aria-label="Your pages">
        <Tab value="needs">What you need</Tab>
        <Tab value="places">What you got</Tab>
      </TabList>
      {/* Kept while hidden, as it may hold text that is not saved yet. */}
      <TabPanel value="needs" forceMount className="data-[state=inactive]:hidden">
        <NeedsForm {...form} />
      </TabPanel>
      <TabPanel value="places">
        <div className="mb-5 empty:hidden">{outcome}</div>
        {question && (
          <div className="mb-5">
            <AnswerPanel token={token} question={question} />
          </div>
        )}
        <PlacesView key={question?.scenarioId} token={token} solvedAt={solvedAt} />
      </TabPanel>
    </Tabs>
  );
}
