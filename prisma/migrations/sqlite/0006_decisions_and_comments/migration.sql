-- AlterTable
ALTER TABLE "Scenario" ADD COLUMN "publishedAt" DATETIME;

-- CreateTable
CREATE TABLE "Decision" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "scenarioId" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "value" TEXT NOT NULL,
    "userId" TEXT,
    "authorName" TEXT,
    CONSTRAINT "Decision_scenarioId_fkey" FOREIGN KEY ("scenarioId") REFERENCES "Scenario" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Answer" (
    "scenarioId" TEXT NOT NULL,
    "ownerId" TEXT NOT NULL,
    "agrees" BOOLEAN NOT NULL,
    "reason" TEXT NOT NULL,
    "answeredAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,

    PRIMARY KEY ("scenarioId", "ownerId"),
    CONSTRAINT "Answer_scenarioId_fkey" FOREIGN KEY ("scenarioId") REFERENCES "Scenario" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Answer_ownerId_fkey" FOREIGN KEY ("ownerId") REFERENCES "Owner" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Comment" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "projectId" TEXT NOT NULL,
    "threadId" TEXT,
    "path" TEXT NOT NULL,
    "change" TEXT,
    "text" TEXT NOT NULL,
    "authorName" TEXT NOT NULL,
    "byOwner" BOOLEAN NOT NULL DEFAULT false,
    "resolved" BOOLEAN NOT NULL DEFAULT false,
    "writtenAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    CONSTRAINT "Comment_projectId_fkey" FOREIGN KEY ("projectId") REFERENCES "Project" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateIndex
CREATE INDEX "Decision_scenarioId_idx" ON "Decision"("scenarioId");

-- CreateIndex
CREATE INDEX "Answer_ownerId_idx" ON "Answer"("ownerId");

-- CreateIndex
CREATE INDEX "Comment_projectId_idx" ON "Comment"("projectId");
