grade:
  image: node:22
  timeout: 30 minutes
  interruptible: true
  script:
    # Exit code 1 is a wrong answer, which must not keep the feedback out of the log.
    - npm start --silent -- --format junit --out report.xml || test $? -eq 1
    - npm start --silent
  artifacts:
    when: always
    paths: [report.xml]
    reports:
      junit: report.xml
