# Copy into .gitlab-ci.yml. It expects an mxcert.yaml that names your adapter, and mxcert's wheel in vendor/.
default:
  image: python:3.12
  before_script:
    - pip install vendor/mxcert-*.whl

shard:
  parallel: 4
  script:
    # Build your client here.
    # Every shard needs the same trade date, so it is the day on which the pipeline began. A weekend gives Monday.
    - day=$(TZ=America/Toronto date -d "$CI_PIPELINE_CREATED_AT" +%F)
    - while [ "$(date -d "$day" +%u)" -gt 5 ]; do day=$(date -d "$day + 1 day" +%F); done
    # With --config, a missing file is an error, and not a demonstration.
    - mxcert run --config mxcert.yaml --edition current --trade-date "$day" --shard "$CI_NODE_INDEX/$CI_NODE_TOTAL" --seed "$CI_PIPELINE_IID" --out "shards/$CI_NODE_INDEX"
  # A shard that finds failures (1) or ends incomplete (3) still has evidence. The merge gives the verdict.
  allow_failure:
    exit_codes: [1, 3]
  artifacts:
    when: always
    paths: [shards/]

gate:
  needs: [shard]
  script:
    - mxcert merge shards/* --out evidence
    # A release needs more than "nothing failed": your own client, no waiver, and nothing left out or unproven.
    # Name what you certify. Add --strict here and to `mxcert run` to fail on assumptions too.
    - if [ -n "$CI_COMMIT_TAG" ]; then mxcert verify evidence --edition current --require-ready --require mx-fix,while-connected; fi
  artifacts:
    when: always
    paths: [evidence/]
    reports:
      junit: evidence/junit.xml
