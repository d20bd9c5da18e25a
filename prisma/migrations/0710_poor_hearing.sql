ALTER TABLE "station_states"
    ADD COLUMN "hears_poorly" BOOLEAN NOT NULL DEFAULT false,
    ADD COLUMN "hearing_changed_at" TIMESTAMPTZ(3);
