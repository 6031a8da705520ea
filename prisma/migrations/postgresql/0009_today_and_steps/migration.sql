-- AlterTable
ALTER TABLE "Project" ADD COLUMN     "dataVersion" INTEGER NOT NULL DEFAULT 0;

-- AlterTable
ALTER TABLE "Owner" ADD COLUMN     "removedAt" TIMESTAMP(3);

-- AlterTable
ALTER TABLE "Change" ADD COLUMN     "details" TEXT;

-- AlterTable
ALTER TABLE "CrawlRun" ADD COLUMN     "found" BYTEA,
ADD COLUMN     "scenarioId" TEXT;

-- AlterTable
ALTER TABLE "Comment" ADD COLUMN     "pageId" INTEGER;

-- AlterTable
ALTER TABLE "StoredResult" ADD COLUMN     "identities" BYTEA;

-- CreateTable
CREATE TABLE "Reading" (
    "projectId" TEXT NOT NULL,
    "number" INTEGER NOT NULL,
    "source" TEXT NOT NULL,
    "readAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "hasMenus" BOOLEAN NOT NULL,
    "pages" INTEGER NOT NULL,
    "content" BYTEA NOT NULL,
    "changes" TEXT NOT NULL,

    CONSTRAINT "Reading_pkey" PRIMARY KEY ("projectId","number")
);

-- CreateTable
CREATE TABLE "StepMark" (
    "scenarioId" TEXT NOT NULL,
    "step" TEXT NOT NULL,
    "sentence" TEXT NOT NULL,
    "assignee" TEXT NOT NULL DEFAULT '',
    "ticked" BOOLEAN NOT NULL DEFAULT false,
    "found" BOOLEAN,

    CONSTRAINT "StepMark_pkey" PRIMARY KEY ("scenarioId","step")
);

-- AddForeignKey
ALTER TABLE "Reading" ADD CONSTRAINT "Reading_projectId_fkey" FOREIGN KEY ("projectId") REFERENCES "Project"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "StepMark" ADD CONSTRAINT "StepMark_scenarioId_fkey" FOREIGN KEY ("scenarioId") REFERENCES "Scenario"("id") ON DELETE CASCADE ON UPDATE CASCADE;
