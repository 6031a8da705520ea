-- AlterTable
ALTER TABLE "Page" ADD COLUMN     "column" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "entrances" DOUBLE PRECISION;
