from submittal.cli import main

main()
