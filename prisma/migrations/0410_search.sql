ALTER TABLE "incidents" ADD COLUMN "report" JSONB, ADD COLUMN "estimate" JSONB;

ALTER TABLE "audit_entries" ADD COLUMN "sender_id" UUID;
CREATE UNIQUE INDEX "audit_entries_sender_id_key" ON "audit_entries" ("sender_id");

CREATE TABLE "shared_positions" (
  "incident_id" UUID NOT NULL,
  "by" TEXT NOT NULL,
  "at" TIMESTAMPTZ(3) NOT NULL,
  "latitude" DOUBLE PRECISION NOT NULL,
  "longitude" DOUBLE PRECISION NOT NULL,
  "accuracy_metres" DOUBLE PRECISION,
  CONSTRAINT "shared_positions_pkey" PRIMARY KEY ("incident_id", "by"),
  CONSTRAINT "shared_positions_incident_id_fkey" FOREIGN KEY ("incident_id") REFERENCES "incidents" ("id")
    ON DELETE CASCADE ON UPDATE CASCADE
);

CREATE INDEX "incidents_reported_idx" ON "incidents" ("hex_id") WHERE "report" IS NOT NULL;
