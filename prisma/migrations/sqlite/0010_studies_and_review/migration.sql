-- AlterTable
ALTER TABLE "Invitation" ADD COLUMN "createdById" TEXT;

-- AlterTable
ALTER TABLE "Comment" ADD COLUMN "ownerId" TEXT;

-- CreateTable
CREATE TABLE "Study" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "projectId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "design" TEXT NOT NULL,
    "variants" BLOB NOT NULL,
    "token" TEXT,
    "closesAt" DATETIME,
    "source" TEXT,
    "createdAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    CONSTRAINT "Study_projectId_fkey" FOREIGN KEY ("projectId") REFERENCES "Project" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Participant" (
    "studyId" TEXT NOT NULL,
    "number" INTEGER NOT NULL,
    "variant" INTEGER NOT NULL,
    "secretHash" TEXT,
    "panelId" TEXT,
    "excluded" BOOLEAN NOT NULL DEFAULT false,

    PRIMARY KEY ("studyId", "number"),
    CONSTRAINT "Participant_studyId_fkey" FOREIGN KEY ("studyId") REFERENCES "Study" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Attempt" (
    "studyId" TEXT NOT NULL,
    "number" INTEGER NOT NULL,
    "task" INTEGER NOT NULL,
    "path" TEXT NOT NULL,
    "skipped" BOOLEAN NOT NULL,
    "success" BOOLEAN NOT NULL,
    "direct" BOOLEAN NOT NULL,
    "seconds" REAL NOT NULL,

    PRIMARY KEY ("studyId", "number", "task"),
    CONSTRAINT "Attempt_studyId_number_fkey" FOREIGN KEY ("studyId", "number") REFERENCES "Participant" ("studyId", "number") ON DELETE CASCADE ON UPDATE CASCADE
);

-- RedefineTables
PRAGMA defer_foreign_keys=ON;
PRAGMA foreign_keys=OFF;
CREATE TABLE "new_Project" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "name" TEXT NOT NULL,
    "site" TEXT,
    "home" TEXT NOT NULL DEFAULT '/',
    "revision" INTEGER NOT NULL DEFAULT 0,
    "nextPageId" INTEGER NOT NULL DEFAULT 1,
    "factsRevision" INTEGER NOT NULL DEFAULT 0,
    "depthBound" INTEGER,
    "dataVersion" INTEGER NOT NULL DEFAULT 0,
    "roundClosedAt" DATETIME,
    "reportTokenHash" TEXT,
    "dismissed" TEXT NOT NULL DEFAULT '[]',
    "crawlChoices" TEXT NOT NULL DEFAULT '{}',
    "createdAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" DATETIME NOT NULL,
    "deletedAt" DATETIME
);
INSERT INTO "new_Project" ("createdAt", "dataVersion", "deletedAt", "depthBound", "factsRevision", "home", "id", "name", "nextPageId", "reportTokenHash", "revision", "roundClosedAt", "site", "updatedAt") SELECT "createdAt", "dataVersion", "deletedAt", "depthBound", "factsRevision", "home", "id", "name", "nextPageId", "reportTokenHash", "revision", "roundClosedAt", "site", "updatedAt" FROM "Project";
DROP TABLE "Project";
ALTER TABLE "new_Project" RENAME TO "Project";
CREATE UNIQUE INDEX "Project_reportTokenHash_key" ON "Project"("reportTokenHash");
CREATE TABLE "new_CrawlRun" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "projectId" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "purpose" TEXT NOT NULL,
    "address" TEXT NOT NULL,
    "render" BOOLEAN NOT NULL,
    "pages" INTEGER NOT NULL DEFAULT 0,
    "waiting" INTEGER NOT NULL DEFAULT 0,
    "checkpoint" BLOB,
    "found" BLOB,
    "scenarioId" TEXT,
    "signIn" TEXT,
    "restarts" INTEGER NOT NULL DEFAULT 0,
    "stopRequested" BOOLEAN NOT NULL DEFAULT false,
    "failure" TEXT,
    CONSTRAINT "CrawlRun_projectId_fkey" FOREIGN KEY ("projectId") REFERENCES "Project" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);
INSERT INTO "new_CrawlRun" ("address", "checkpoint", "failure", "found", "id", "pages", "projectId", "purpose", "render", "scenarioId", "stopRequested", "userId", "waiting") SELECT "address", "checkpoint", "failure", "found", "id", "pages", "projectId", "purpose", "render", "scenarioId", "stopRequested", "userId", "waiting" FROM "CrawlRun";
DROP TABLE "CrawlRun";
ALTER TABLE "new_CrawlRun" RENAME TO "CrawlRun";
CREATE UNIQUE INDEX "CrawlRun_projectId_key" ON "CrawlRun"("projectId");
PRAGMA foreign_keys=ON;
PRAGMA defer_foreign_keys=OFF;

-- CreateIndex
CREATE UNIQUE INDEX "Study_token_key" ON "Study"("token");

-- CreateIndex
CREATE INDEX "Study_projectId_idx" ON "Study"("projectId");

-- CreateIndex
CREATE UNIQUE INDEX "Participant_secretHash_key" ON "Participant"("secretHash");
