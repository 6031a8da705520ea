-- AlterTable
ALTER TABLE "Change" ADD COLUMN "scenario" TEXT;
ALTER TABLE "Change" ADD COLUMN "scenarioId" TEXT;
