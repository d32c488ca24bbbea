from becsat.cli.commands import main

main()
