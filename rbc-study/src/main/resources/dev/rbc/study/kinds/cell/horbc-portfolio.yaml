# How far a portfolio's claims stray from those expected by chance alone. The claims are made up.
kind: horbc-portfolio
lives: 10000
claims: medical-claims.csv # amounts with probabilities, or a row for each life
retention: 250000 # the most paid for one life; attachment_point gives stop loss
probabilities: [1%, 5%, 50%, 95%, 99%]
