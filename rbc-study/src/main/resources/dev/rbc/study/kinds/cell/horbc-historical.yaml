# The distribution of trend misses in five made-up companies' loss ratios.
kind: horbc-historical
experience: medical-experience.csv # company, year, lives, premium, claims
trend: industry # or: none
claims: medical-claims.csv # with each company's lives, gives the statistical variance to take out
