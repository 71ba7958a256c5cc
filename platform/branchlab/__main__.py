from branchlab.cli import main

main()
