<?xml version="1.0" encoding="UTF-8"?>
<package xmlns="http://www.lovullo.com/rater"
         xmlns:c="http://www.lovullo.com/calc"
         xmlns:t="http://www.lovullo.com/rater/apply-template"
         title="Rules that all suppliers share">
  <import package="risk" />

  A rule is a class, and its description is the reason that the customer reads. By convention the name
  of a decline starts with inelig, and that of a referral with submit. A decline terminates the call; a
  referral lets the premium stand, subject to approval.

  <classify as="inelig-claims" yields="ineligClaims" terminate="true"
            desc="More than four claims in five years">
    <t:match-gt on="claim_count" value="#4" />
  </classify>

  <classify as="submit-total-value" yields="submitTotalValue"
            desc="Total insured value is over $5,000,000">
    <t:match-gt on="insuredValueTotal" value="#5m" />
  </classify>

  <template name="_gather-referrals_" desc="Define the class submit, which holds if any referral does">
    <classify as="submit" yields="isSubmit" any="true" desc="Needs the approval of an underwriter">
      <inline-template>
        <for-each>
          <sym-set type="class" name-prefix="submit-" />
        </for-each>

        <match on="@sym_yields@" />
      </inline-template>
    </classify>
  </template>
</package>
