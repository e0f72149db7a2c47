"""Reads Russian as people type it. Start at `reading.Reading`; docs/language.md is the manual.

spelling                  the wrong layout, look-alikes and transliteration, undone first
morphology                the dictionary
words, typos              a message as lemmas with clauses and negations
patterns, lexicons        the pattern language, and the data in `lexicon/` written in it
intents, perils, cargo, transport, terms        the readers built on patterns
intent_cues, intent_rules       the signs of an intent, and what they add up to
learned/                  word weights that check the patterns' intents and perils
causes                    who did the deed, what is only the setting, and what casts doubt
lateness                  a delay worked out from two clock times
numerals/                 a message as figures and number words, for the next two
amounts/, moments/        grammars of sums and times
misgivings                words that take a sum or a time back
places/, identifiers/     routes and places; phones, policies, plates and containers
subjects                  which topic of a rulebook a question is about
concepts, two_sums, topic_*     its parts: the gist, the cues, the index and the thresholds
rulebook_names            which rulebook a message names
data_requests             a request to see or to erase personal data
"""
