-- AlterTable
ALTER TABLE "Change" ADD COLUMN     "scenario" TEXT,
ADD COLUMN     "scenarioId" TEXT;
