# How far each edition reaches, in time and in scope. docs/editions.md gives the sources.
notices:
  newest_source: 2014-11-24
current:
  newest_source: 2025-10-28  # TMX Equities Notice 2025-042, the newest notice on order entry that was found
  # BAX last traded in June 2024, and MX's client identifiers came into force after the close of 2024-06-28.
  first_date: 2024-07-02
  last_date: 2049-12-31
  # TMX's guides describe STAMP only as a feed, and MX's upgrade notices of 2022 and 2023 do not name it.
  without_sessions: [mx-stamp, tsx-stamp]
