# Add to .gitlab-ci.yml. It expects the scripts in proofs/, and Ulpine as a submodule in ulpine/.
# Ulpine is built once for each of its versions, and each shard proves and checks only what has
# changed since its last run.
ulpine:
  stage: build
  image: debian:12
  variables:
    GIT_SUBMODULE_STRATEGY: normal
  cache:
    key: ulpine
    paths: [.ulpine/prefix]
  script:
    - ulpine/clients/batch/recipes/install.sh .ulpine/prefix
  artifacts:
    paths: [.ulpine/prefix]
    expire_in: 1 day

proofs:
  needs: [ulpine]
  image: debian:12
  parallel: 2
  variables:
    GIT_SUBMODULE_STRATEGY: normal
  cache:
    key: proofs-$CI_NODE_INDEX
    paths: [.ulpine/cache]
    when: always
  script:
    - ulpine/clients/batch/recipes/install.sh .ulpine/prefix
    # A runner may restore files with a mask that lets everyone write.
    - mkdir -p .ulpine/cache && chmod -R go-rwx .ulpine/cache
    - >-
      .ulpine/prefix/bin/ulpine batch proofs --shard "$CI_NODE_INDEX/$CI_NODE_TOTAL" --check
      --cache .ulpine/cache --annotations gitlab --junit ulpine.xml --certificates certificates
      >code-quality.json
  artifacts:
    when: always
    paths: [certificates]
    reports:
      junit: ulpine.xml
      codequality: code-quality.json
