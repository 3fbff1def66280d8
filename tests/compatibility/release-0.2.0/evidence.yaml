# Written by compliance fit. Fitting again replaces this file.
rows:
- study_pooling_point: '0'
  study_probability: 90%
  study_tolerance: 5%
  study_mean: '100'
  study_deviation: '100.025009378908'
  study_standard: '1083'
  study_low: '997'
  study_high: '1175'
  study_data: The study rests on 2,000 member-years, of which 1,000 had no claims. They add up to 2,000.0 life years.
    The data is member-years.csv, SHA-256 d23b430743bb83b5beec35e1eb370e7f8eb8d97bb9e9f67820b30c57ef0b2703.
  study_method: There is no column of member months, so each row counts as a whole life year. The standard is (z
    ÷ tolerance)² (σ ÷ μ)² life years, with a two-sided z. It takes the rows as independent and a block's total
    as normal, and allows for chance alone, not for errors in trend. The intervals are 95% studentized bootstrap
    intervals, from 1,000 resamples of the rows, with the seed 0. No resample holds a claim larger than the data's,
    so on heavy tails the unpooled standard is most often too low. On simulated lognormal claims, its interval held
    the truth 61% to 86% of the time, and that of a pooled standard 87% to 96%.
