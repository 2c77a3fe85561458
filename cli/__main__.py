from mxcert.cli.main import main

main()
