<worksheet xmlns="http://www.lovullo.com/rater/worksheet" name="sheet" package="/common/premium">
  <display name="premClaims" />
  <display name="premBuilding" collapse="true" />
</worksheet>
