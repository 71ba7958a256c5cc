PRAGMA user_version = 0;
BEGIN TRANSACTION;
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('f4a9b2c7d1e6');
CREATE TABLE "assessments" (
	assessment_id VARCHAR(50) NOT NULL, 
	trace_id VARCHAR(50) NOT NULL, 
	name VARCHAR(250) NOT NULL, 
	assessment_type VARCHAR(20) NOT NULL, 
	value TEXT NOT NULL, 
	error TEXT, 
	created_timestamp BIGINT NOT NULL, 
	last_updated_timestamp BIGINT NOT NULL, 
	source_type VARCHAR(50) NOT NULL, 
	source_id VARCHAR(250), 
	run_id VARCHAR(32), 
	span_id VARCHAR(50), 
	rationale TEXT, 
	overrides VARCHAR(50), 
	valid BOOLEAN NOT NULL, 
	assessment_metadata TEXT, 
	experiment_id INTEGER, 
	trace_timestamp_ms BIGINT, 
	aggregate_value FLOAT, 
	is_numeric_value BOOLEAN DEFAULT 0 NOT NULL, 
	CONSTRAINT assessments_pk PRIMARY KEY (assessment_id), 
	CONSTRAINT fk_assessments_trace_id FOREIGN KEY(trace_id) REFERENCES trace_info (request_id) ON DELETE CASCADE
);
CREATE TABLE budget_policies (
	budget_policy_id VARCHAR(36) NOT NULL, 
	budget_unit VARCHAR(32) NOT NULL, 
	budget_amount FLOAT NOT NULL, 
	duration_unit VARCHAR(32) NOT NULL, 
	duration_value INTEGER NOT NULL, 
	target_scope VARCHAR(32) NOT NULL, 
	budget_action VARCHAR(32) NOT NULL, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, target_value VARCHAR(255), 
	CONSTRAINT budget_policies_pk PRIMARY KEY (budget_policy_id)
);
CREATE TABLE "datasets" (
	dataset_uuid VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(500) NOT NULL, 
	digest VARCHAR(36) NOT NULL, 
	dataset_source_type VARCHAR(36) NOT NULL, 
	dataset_source TEXT NOT NULL, 
	dataset_schema TEXT, 
	dataset_profile TEXT, 
	CONSTRAINT dataset_pk PRIMARY KEY (experiment_id, name, digest), 
	CONSTRAINT fk_datasets_experiment_id_experiments FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE
);
CREATE TABLE endpoint_bindings (
	endpoint_id VARCHAR(36) NOT NULL, 
	resource_type VARCHAR(50) NOT NULL, 
	resource_id VARCHAR(255) NOT NULL, 
	created_at BIGINT NOT NULL, 
	created_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), display_name VARCHAR(255), 
	CONSTRAINT endpoint_bindings_pk PRIMARY KEY (endpoint_id, resource_type, resource_id), 
	CONSTRAINT fk_endpoint_bindings_endpoint_id FOREIGN KEY(endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE CASCADE
);
CREATE TABLE endpoint_model_mappings (
	mapping_id VARCHAR(36) NOT NULL, 
	endpoint_id VARCHAR(36) NOT NULL, 
	model_definition_id VARCHAR(36) NOT NULL, 
	weight FLOAT NOT NULL, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, linkage_type VARCHAR(64) DEFAULT 'PRIMARY' NOT NULL, fallback_order INTEGER, 
	CONSTRAINT endpoint_model_mappings_pk PRIMARY KEY (mapping_id), 
	CONSTRAINT fk_endpoint_model_mappings_endpoint_id FOREIGN KEY(endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE CASCADE, 
	CONSTRAINT fk_endpoint_model_mappings_model_definition_id FOREIGN KEY(model_definition_id) REFERENCES model_definitions (model_definition_id)
);
CREATE TABLE endpoint_tags (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(5000), 
	endpoint_id VARCHAR(36) NOT NULL, 
	CONSTRAINT endpoint_tag_pk PRIMARY KEY ("key", endpoint_id), 
	CONSTRAINT fk_endpoint_tags_endpoint_id FOREIGN KEY(endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE CASCADE
);
CREATE TABLE "endpoints" (
	endpoint_id VARCHAR(36) NOT NULL, 
	name VARCHAR(255), 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	routing_strategy VARCHAR(64), 
	fallback_config_json TEXT, 
	experiment_id INTEGER, 
	usage_tracking BOOLEAN DEFAULT '0' NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT endpoints_pk PRIMARY KEY (endpoint_id), 
	CONSTRAINT fk_endpoints_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE SET NULL, 
	CONSTRAINT uq_endpoints_workspace_name UNIQUE (workspace, name)
);
CREATE TABLE entity_associations (
	association_id VARCHAR(36) NOT NULL, 
	source_type VARCHAR(36) NOT NULL, 
	source_id VARCHAR(36) NOT NULL, 
	destination_type VARCHAR(36) NOT NULL, 
	destination_id VARCHAR(36) NOT NULL, 
	created_time BIGINT, 
	CONSTRAINT entity_associations_pk PRIMARY KEY (source_type, source_id, destination_type, destination_id)
);
CREATE TABLE "evaluation_dataset_records" (
	dataset_record_id VARCHAR(36) NOT NULL, 
	dataset_id VARCHAR(36) NOT NULL, 
	inputs JSON NOT NULL, 
	expectations JSON, 
	tags JSON, 
	source JSON, 
	source_id VARCHAR(36), 
	source_type VARCHAR(255), 
	created_time BIGINT, 
	last_update_time BIGINT, 
	created_by VARCHAR(255), 
	last_updated_by VARCHAR(255), 
	input_hash VARCHAR(64) NOT NULL, outputs JSON, 
	CONSTRAINT evaluation_dataset_records_pk PRIMARY KEY (dataset_record_id), 
	CONSTRAINT fk_evaluation_dataset_records_dataset_id FOREIGN KEY(dataset_id) REFERENCES evaluation_datasets (dataset_id) ON DELETE CASCADE, 
	CONSTRAINT unique_dataset_input UNIQUE (dataset_id, input_hash)
);
CREATE TABLE evaluation_dataset_tags (
	dataset_id VARCHAR(36) NOT NULL, 
	"key" VARCHAR(255) NOT NULL, 
	value VARCHAR(5000), 
	CONSTRAINT evaluation_dataset_tags_pk PRIMARY KEY (dataset_id, "key"), 
	CONSTRAINT fk_evaluation_dataset_tags_dataset_id FOREIGN KEY(dataset_id) REFERENCES evaluation_datasets (dataset_id) ON DELETE CASCADE
);
CREATE TABLE "evaluation_datasets" (
	dataset_id VARCHAR(36) NOT NULL, 
	name VARCHAR(255) NOT NULL, 
	schema TEXT, 
	profile TEXT, 
	digest VARCHAR(64), 
	created_time BIGINT, 
	last_update_time BIGINT, 
	created_by VARCHAR(255), 
	last_updated_by VARCHAR(255), 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT evaluation_datasets_pk PRIMARY KEY (dataset_id)
);
CREATE TABLE "experiment_tags" (
	"key" VARCHAR(250) NOT NULL, 
	value TEXT, 
	experiment_id INTEGER NOT NULL, 
	CONSTRAINT experiment_tag_pk PRIMARY KEY ("key", experiment_id), 
	FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id)
);
INSERT INTO "experiment_tags" VALUES('mlflow.experimentKind','custom_model_development',1);
CREATE TABLE "experiments" (
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	artifact_location VARCHAR(256), 
	lifecycle_stage VARCHAR(32), 
	creation_time BIGINT, 
	last_update_time BIGINT, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT experiment_pk PRIMARY KEY (experiment_id), 
	CONSTRAINT experiments_lifecycle_stage CHECK (lifecycle_stage IN ('active', 'deleted')), 
	CONSTRAINT uq_experiments_workspace_name UNIQUE (workspace, name)
);
INSERT INTO "experiments" VALUES(0,'Default','/WORKSPACE/mlruns/0','active',1797727327808,1797727327808,'default');
INSERT INTO "experiments" VALUES(1,'branchlab','file:///WORKSPACE/mlruns/artifacts','active',1797727327864,1797727327864,'default');
CREATE TABLE guardrail_configs (
	endpoint_id VARCHAR(36) NOT NULL, 
	guardrail_id VARCHAR(36) NOT NULL, 
	execution_order INTEGER, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT guardrail_configs_pk PRIMARY KEY (endpoint_id, guardrail_id), 
	CONSTRAINT fk_guardrail_configs_endpoint_id FOREIGN KEY(endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE CASCADE, 
	CONSTRAINT fk_guardrail_configs_guardrail_id FOREIGN KEY(guardrail_id) REFERENCES guardrails (guardrail_id) ON DELETE CASCADE
);
CREATE TABLE guardrails (
	guardrail_id VARCHAR(36) NOT NULL, 
	name VARCHAR(255) NOT NULL, 
	scorer_id VARCHAR(36) NOT NULL, 
	scorer_version INTEGER NOT NULL, 
	stage VARCHAR(32) NOT NULL, 
	action VARCHAR(32) NOT NULL, 
	action_endpoint_id VARCHAR(36), 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT guardrails_pk PRIMARY KEY (guardrail_id), 
	CONSTRAINT fk_guardrails_scorer_version FOREIGN KEY(scorer_id, scorer_version) REFERENCES scorer_versions (scorer_id, scorer_version), 
	CONSTRAINT fk_guardrails_action_endpoint_id FOREIGN KEY(action_endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE SET NULL
);
CREATE TABLE input_tags (
	input_uuid VARCHAR(36) NOT NULL, 
	name VARCHAR(255) NOT NULL, 
	value VARCHAR(500) NOT NULL, 
	CONSTRAINT input_tags_pk PRIMARY KEY (input_uuid, name)
);
CREATE TABLE inputs (
	input_uuid VARCHAR(36) NOT NULL, 
	source_type VARCHAR(36) NOT NULL, 
	source_id VARCHAR(36) NOT NULL, 
	destination_type VARCHAR(36) NOT NULL, 
	destination_id VARCHAR(36) NOT NULL, step BIGINT DEFAULT '0' NOT NULL, 
	CONSTRAINT inputs_pk PRIMARY KEY (source_type, source_id, destination_type, destination_id)
);
CREATE TABLE issue_categories (
	issue_id VARCHAR(36) NOT NULL, 
	category_hash VARCHAR(64) NOT NULL, 
	category TEXT NOT NULL, 
	CONSTRAINT issue_categories_pk PRIMARY KEY (issue_id, category_hash), 
	CONSTRAINT fk_issue_categories_issue_id FOREIGN KEY(issue_id) REFERENCES issues (issue_id) ON DELETE CASCADE
);
CREATE TABLE issues (
	issue_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(250) NOT NULL, 
	description TEXT NOT NULL, 
	status VARCHAR(50) NOT NULL, 
	severity VARCHAR(50), 
	root_causes TEXT, 
	source_run_id VARCHAR(32), 
	categories TEXT, 
	created_timestamp BIGINT NOT NULL, 
	last_updated_timestamp BIGINT NOT NULL, 
	created_by VARCHAR(255), last_seen_timestamp BIGINT, last_updated_by VARCHAR(255), metadata TEXT, 
	CONSTRAINT issues_pk PRIMARY KEY (issue_id), 
	CONSTRAINT fk_issues_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE, 
	CONSTRAINT fk_issues_source_run_id FOREIGN KEY(source_run_id) REFERENCES runs (run_uuid) ON DELETE SET NULL
);
CREATE TABLE job_locks (
	lock_key VARCHAR(255) NOT NULL, 
	job_id VARCHAR(36) NOT NULL, 
	acquired_at BIGINT NOT NULL, 
	CONSTRAINT job_locks_pk PRIMARY KEY (lock_key), 
	CONSTRAINT fk_job_locks_job_id FOREIGN KEY(job_id) REFERENCES jobs (id) ON DELETE CASCADE
);
CREATE TABLE "jobs" (
	id VARCHAR(36) NOT NULL, 
	creation_time BIGINT NOT NULL, 
	job_name VARCHAR(500) NOT NULL, 
	params TEXT NOT NULL, 
	timeout FLOAT, 
	status INTEGER NOT NULL, 
	result TEXT, 
	retry_count INTEGER NOT NULL, 
	last_update_time BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, status_details JSON, creator VARCHAR(255), executor_backend VARCHAR(255), lease_expires_at BIGINT, status_message TEXT, progress JSON, progress_updated_at BIGINT, token_hash VARCHAR(64), scoped_permissions JSON, next_attempt_at BIGINT, 
	CONSTRAINT jobs_pk PRIMARY KEY (id)
);
CREATE TABLE label_schemas (
	schema_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(250) NOT NULL, 
	type VARCHAR(16) NOT NULL, 
	instruction TEXT, 
	enable_comment BOOLEAN DEFAULT '0' NOT NULL, 
	input_type VARCHAR(32) NOT NULL, 
	input_config TEXT NOT NULL, 
	created_by VARCHAR(255), 
	created_time BIGINT NOT NULL, 
	last_update_time BIGINT NOT NULL, 
	is_default BOOLEAN DEFAULT 0 NOT NULL, 
	CONSTRAINT label_schemas_pk PRIMARY KEY (schema_id), 
	CONSTRAINT fk_label_schemas_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE, 
	CONSTRAINT uq_label_schemas_exp_name UNIQUE (experiment_id, name)
);
CREATE TABLE "latest_metrics" (
	"key" VARCHAR(250) NOT NULL, 
	value FLOAT NOT NULL, 
	timestamp BIGINT, 
	step BIGINT NOT NULL, 
	is_nan BOOLEAN NOT NULL, 
	run_uuid VARCHAR(32) NOT NULL, 
	CONSTRAINT latest_metric_pk PRIMARY KEY ("key", run_uuid), 
	FOREIGN KEY(run_uuid) REFERENCES runs (run_uuid), 
	CHECK (is_nan IN (0, 1))
);
INSERT INTO "latest_metrics" VALUES('fitness_best',1.00015469999958850344e+00,1797727330344,2,0,'a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "latest_metrics" VALUES('fitness_median',1.00265777269011291394e+00,1797727330344,2,0,'a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "latest_metrics" VALUES('time_ratio',1.0,1797727333773,0,0,'61a96ad5e78b459a85196fa0016ae499');
INSERT INTO "latest_metrics" VALUES('solved',14.0,1797727333773,0,0,'61a96ad5e78b459a85196fa0016ae499');
INSERT INTO "latest_metrics" VALUES('failed',0.0,1797727333773,0,0,'61a96ad5e78b459a85196fa0016ae499');
INSERT INTO "latest_metrics" VALUES('trials',14.0,1797727333773,0,0,'61a96ad5e78b459a85196fa0016ae499');
INSERT INTO "latest_metrics" VALUES('instances',14.0,1797727333773,0,0,'61a96ad5e78b459a85196fa0016ae499');
INSERT INTO "latest_metrics" VALUES('time_sgm',5.90860857008826539926e-02,1797727333773,0,0,'61a96ad5e78b459a85196fa0016ae499');
INSERT INTO "latest_metrics" VALUES('nodes_sgm',2.54235068890216638244e+02,1797727333773,0,0,'61a96ad5e78b459a85196fa0016ae499');
INSERT INTO "latest_metrics" VALUES('fair_nodes_sgm',4.29599817308272747574e+02,1797727333773,0,0,'61a96ad5e78b459a85196fa0016ae499');
INSERT INTO "latest_metrics" VALUES('iterations_sgm',1.39042978371150525161e+03,1797727333773,0,0,'61a96ad5e78b459a85196fa0016ae499');
INSERT INTO "latest_metrics" VALUES('branching_time_sgm',1.69738155392086635664e-02,1797727333773,0,0,'61a96ad5e78b459a85196fa0016ae499');
INSERT INTO "latest_metrics" VALUES('time_without_branching_sgm',4.23073040420649248982e-02,1797727333773,0,0,'61a96ad5e78b459a85196fa0016ae499');
INSERT INTO "latest_metrics" VALUES('time_mean',5.98743205714285312013e-02,1797727333773,0,0,'61a96ad5e78b459a85196fa0016ae499');
INSERT INTO "latest_metrics" VALUES('nodes_mean',4.5185714285714283279e+02,1797727333773,0,0,'61a96ad5e78b459a85196fa0016ae499');
INSERT INTO "latest_metrics" VALUES('fair_nodes_mean',6.20571428571428555191e+02,1797727333773,0,0,'61a96ad5e78b459a85196fa0016ae499');
INSERT INTO "latest_metrics" VALUES('iterations_mean',1.73814285714285711036e+03,1797727333773,0,0,'61a96ad5e78b459a85196fa0016ae499');
INSERT INTO "latest_metrics" VALUES('branching_time_mean',1.70083571428571445061e-02,1797727333773,0,0,'61a96ad5e78b459a85196fa0016ae499');
INSERT INTO "latest_metrics" VALUES('time_without_branching_mean',4.28659634285713936341e-02,1797727333773,0,0,'61a96ad5e78b459a85196fa0016ae499');
INSERT INTO "latest_metrics" VALUES('time_par10',5.98743205714285312013e-02,1797727333773,0,0,'61a96ad5e78b459a85196fa0016ae499');
INSERT INTO "latest_metrics" VALUES('primal_dual_integral_mean',2.2693100914602815088e-01,1797727333773,0,0,'61a96ad5e78b459a85196fa0016ae499');
INSERT INTO "latest_metrics" VALUES('root_share',2.92041918166088161623e-02,1797727333773,0,0,'61a96ad5e78b459a85196fa0016ae499');
INSERT INTO "latest_metrics" VALUES('time_ratio_low',1.0,1797727333773,0,0,'61a96ad5e78b459a85196fa0016ae499');
INSERT INTO "latest_metrics" VALUES('time_ratio_high',1.0,1797727333773,0,0,'61a96ad5e78b459a85196fa0016ae499');
INSERT INTO "latest_metrics" VALUES('nodes_ratio',1.0,1797727333773,0,0,'61a96ad5e78b459a85196fa0016ae499');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_low',1.0,1797727333773,0,0,'61a96ad5e78b459a85196fa0016ae499');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_high',1.0,1797727333773,0,0,'61a96ad5e78b459a85196fa0016ae499');
INSERT INTO "latest_metrics" VALUES('iterations_ratio',1.0,1797727333773,0,0,'61a96ad5e78b459a85196fa0016ae499');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_low',1.0,1797727333773,0,0,'61a96ad5e78b459a85196fa0016ae499');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_high',1.0,1797727333773,0,0,'61a96ad5e78b459a85196fa0016ae499');
INSERT INTO "latest_metrics" VALUES('time_ratio',7.28351754472964629805e-01,1797727333846,0,0,'d992409784814e6b8e6758c63da83718');
INSERT INTO "latest_metrics" VALUES('solved',14.0,1797727333846,0,0,'d992409784814e6b8e6758c63da83718');
INSERT INTO "latest_metrics" VALUES('failed',0.0,1797727333846,0,0,'d992409784814e6b8e6758c63da83718');
INSERT INTO "latest_metrics" VALUES('trials',14.0,1797727333846,0,0,'d992409784814e6b8e6758c63da83718');
INSERT INTO "latest_metrics" VALUES('instances',14.0,1797727333846,0,0,'d992409784814e6b8e6758c63da83718');
INSERT INTO "latest_metrics" VALUES('time_sgm',4.30354541851778321648e-02,1797727333846,0,0,'d992409784814e6b8e6758c63da83718');
INSERT INTO "latest_metrics" VALUES('nodes_sgm',1.49022156008179706533e+02,1797727333846,0,0,'d992409784814e6b8e6758c63da83718');
INSERT INTO "latest_metrics" VALUES('fair_nodes_sgm',5.56302969797123296295e+02,1797727333846,0,0,'d992409784814e6b8e6758c63da83718');
INSERT INTO "latest_metrics" VALUES('iterations_sgm',7.54653318885659814448e+02,1797727333846,0,0,'d992409784814e6b8e6758c63da83718');
INSERT INTO "latest_metrics" VALUES('branching_time_sgm',0.0095157116470458,1797727333846,0,0,'d992409784814e6b8e6758c63da83718');
INSERT INTO "latest_metrics" VALUES('time_without_branching_sgm',3.36939601743661693022e-02,1797727333846,0,0,'d992409784814e6b8e6758c63da83718');
INSERT INTO "latest_metrics" VALUES('time_mean',4.35797122142857068505e-02,1797727333846,0,0,'d992409784814e6b8e6758c63da83718');
INSERT INTO "latest_metrics" VALUES('nodes_mean',2.322142857142857224e+02,1797727333846,0,0,'d992409784814e6b8e6758c63da83718');
INSERT INTO "latest_metrics" VALUES('fair_nodes_mean',8.62642857142857110396e+02,1797727333846,0,0,'d992409784814e6b8e6758c63da83718');
INSERT INTO "latest_metrics" VALUES('iterations_mean',1.0792857142857142207e+03,1797727333846,0,0,'d992409784814e6b8e6758c63da83718');
INSERT INTO "latest_metrics" VALUES('branching_time_mean',9.54078571428571345358e-03,1797727333846,0,0,'d992409784814e6b8e6758c63da83718');
INSERT INTO "latest_metrics" VALUES('time_without_branching_mean',0.0340389265,1797727333846,0,0,'d992409784814e6b8e6758c63da83718');
INSERT INTO "latest_metrics" VALUES('time_par10',4.35797122142857068505e-02,1797727333846,0,0,'d992409784814e6b8e6758c63da83718');
INSERT INTO "latest_metrics" VALUES('primal_dual_integral_mean',4.58328571428571418522e+00,1797727333846,0,0,'d992409784814e6b8e6758c63da83718');
INSERT INTO "latest_metrics" VALUES('root_share',4.20607838833315650362e-02,1797727333846,0,0,'d992409784814e6b8e6758c63da83718');
INSERT INTO "latest_metrics" VALUES('time_ratio_low',6.22755632840621631274e-01,1797727333846,0,0,'d992409784814e6b8e6758c63da83718');
INSERT INTO "latest_metrics" VALUES('time_ratio_high',8.10881599265362185136e-01,1797727333846,0,0,'d992409784814e6b8e6758c63da83718');
INSERT INTO "latest_metrics" VALUES('p_value',0.0001220703125,1797727333846,0,0,'d992409784814e6b8e6758c63da83718');
INSERT INTO "latest_metrics" VALUES('nodes_ratio',5.86158930232123842607e-01,1797727333846,0,0,'d992409784814e6b8e6758c63da83718');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_low',5.1196764225314861374e-01,1797727333846,0,0,'d992409784814e6b8e6758c63da83718');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_high',0.716672924315197,1797727333846,0,0,'d992409784814e6b8e6758c63da83718');
INSERT INTO "latest_metrics" VALUES('nodes_p_value',0.00048828125,1797727333846,0,0,'d992409784814e6b8e6758c63da83718');
INSERT INTO "latest_metrics" VALUES('iterations_ratio',5.4274824067077076517e-01,1797727333846,0,0,'d992409784814e6b8e6758c63da83718');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_low',4.53423090227462688428e-01,1797727333846,0,0,'d992409784814e6b8e6758c63da83718');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_high',0.637397805511706,1797727333846,0,0,'d992409784814e6b8e6758c63da83718');
INSERT INTO "latest_metrics" VALUES('iterations_p_value',0.0001220703125,1797727333846,0,0,'d992409784814e6b8e6758c63da83718');
INSERT INTO "latest_metrics" VALUES('solved',14.0,1797727333987,0,0,'a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "latest_metrics" VALUES('failed',0.0,1797727333987,0,0,'a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "latest_metrics" VALUES('trials',14.0,1797727333987,0,0,'a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "latest_metrics" VALUES('instances',14.0,1797727333987,0,0,'a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "latest_metrics" VALUES('time_sgm',4.30354541851778321648e-02,1797727333987,0,0,'a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "latest_metrics" VALUES('nodes_sgm',1.49022156008179706533e+02,1797727333987,0,0,'a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "latest_metrics" VALUES('fair_nodes_sgm',5.56302969797123296295e+02,1797727333987,0,0,'a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "latest_metrics" VALUES('iterations_sgm',7.54653318885659814448e+02,1797727333987,0,0,'a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "latest_metrics" VALUES('branching_time_sgm',0.0095157116470458,1797727333987,0,0,'a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "latest_metrics" VALUES('time_without_branching_sgm',3.36939601743661693022e-02,1797727333987,0,0,'a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "latest_metrics" VALUES('time_mean',4.35797122142857068505e-02,1797727333987,0,0,'a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "latest_metrics" VALUES('nodes_mean',2.322142857142857224e+02,1797727333987,0,0,'a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "latest_metrics" VALUES('fair_nodes_mean',8.62642857142857110396e+02,1797727333987,0,0,'a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "latest_metrics" VALUES('iterations_mean',1.0792857142857142207e+03,1797727333987,0,0,'a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "latest_metrics" VALUES('branching_time_mean',9.54078571428571345358e-03,1797727333987,0,0,'a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "latest_metrics" VALUES('time_without_branching_mean',0.0340389265,1797727333987,0,0,'a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "latest_metrics" VALUES('time_par10',4.35797122142857068505e-02,1797727333987,0,0,'a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "latest_metrics" VALUES('primal_dual_integral_mean',4.58328571428571418522e+00,1797727333987,0,0,'a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "latest_metrics" VALUES('root_share',4.20607838833315650362e-02,1797727333987,0,0,'a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "latest_metrics" VALUES('time_ratio',7.28351754472964629805e-01,1797727333987,0,0,'a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "latest_metrics" VALUES('time_ratio_low',6.22755632840621631274e-01,1797727333987,0,0,'a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "latest_metrics" VALUES('time_ratio_high',8.10881599265362185136e-01,1797727333987,0,0,'a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "latest_metrics" VALUES('p_value',0.0001220703125,1797727333987,0,0,'a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "latest_metrics" VALUES('nodes_ratio',5.86158930232123842607e-01,1797727333987,0,0,'a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_low',5.1196764225314861374e-01,1797727333987,0,0,'a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_high',0.716672924315197,1797727333987,0,0,'a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "latest_metrics" VALUES('nodes_p_value',0.00048828125,1797727333987,0,0,'a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "latest_metrics" VALUES('iterations_ratio',5.4274824067077076517e-01,1797727333987,0,0,'a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_low',4.53423090227462688428e-01,1797727333987,0,0,'a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_high',0.637397805511706,1797727333987,0,0,'a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "latest_metrics" VALUES('iterations_p_value',0.0001220703125,1797727333987,0,0,'a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "latest_metrics" VALUES('sampled_nodes',45.0,1797727336350,0,0,'7938bb9c39594030a0681bdfe8ace153');
INSERT INTO "latest_metrics" VALUES('shards',2.0,1797727336350,0,0,'7938bb9c39594030a0681bdfe8ace153');
INSERT INTO "latest_metrics" VALUES('top_1_accuracy',0.4,1797727336512,0,0,'e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "latest_metrics" VALUES('top_5_accuracy',1.0,1797727336512,0,0,'e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "latest_metrics" VALUES('top_10_accuracy',1.0,1797727336512,0,0,'e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "latest_metrics" VALUES('training_nodes',40.0,1797727336512,0,0,'e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "latest_metrics" VALUES('holdout_nodes',5.0,1797727336512,0,0,'e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "latest_metrics" VALUES('importance.gain_min',5.44060725306025338987e-01,1797727337004,0,0,'e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "latest_metrics" VALUES('importance.objective',1.85193501381520270188e-01,1797727337004,0,0,'e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "latest_metrics" VALUES('importance.fractionality',1.69438289121466967301e-01,1797727337004,0,0,'e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "latest_metrics" VALUES('importance.pseudocost_down',5.56165159894906335757e-02,1797727337004,0,0,'e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "latest_metrics" VALUES('importance.pseudocost_up',4.46650977148512207115e-02,1797727337004,0,0,'e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "latest_metrics" VALUES('importance.dual_norm',1.0258704866456178073e-03,1797727337004,0,0,'e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "latest_metrics" VALUES('time_ratio',1.0,1797727339614,0,0,'1a98a0e3e03a4a1297326dc4b083b2bb');
INSERT INTO "latest_metrics" VALUES('solved',2.0,1797727339614,0,0,'1a98a0e3e03a4a1297326dc4b083b2bb');
INSERT INTO "latest_metrics" VALUES('failed',0.0,1797727339614,0,0,'1a98a0e3e03a4a1297326dc4b083b2bb');
INSERT INTO "latest_metrics" VALUES('trials',2.0,1797727339614,0,0,'1a98a0e3e03a4a1297326dc4b083b2bb');
INSERT INTO "latest_metrics" VALUES('instances',2.0,1797727339614,0,0,'1a98a0e3e03a4a1297326dc4b083b2bb');
INSERT INTO "latest_metrics" VALUES('time_sgm',3.77231113232744932547e-03,1797727339614,0,0,'1a98a0e3e03a4a1297326dc4b083b2bb');
INSERT INTO "latest_metrics" VALUES('nodes_sgm',6.58312395177699904991e+00,1797727339614,0,0,'1a98a0e3e03a4a1297326dc4b083b2bb');
INSERT INTO "latest_metrics" VALUES('fair_nodes_sgm',1.87228132326901466342e+01,1797727339614,0,0,'1a98a0e3e03a4a1297326dc4b083b2bb');
INSERT INTO "latest_metrics" VALUES('iterations_sgm',1.0178206064960284038e+02,1797727339614,0,0,'1a98a0e3e03a4a1297326dc4b083b2bb');
INSERT INTO "latest_metrics" VALUES('branching_time_sgm',1.62960299204416032142e-03,1797727339614,0,0,'1a98a0e3e03a4a1297326dc4b083b2bb');
INSERT INTO "latest_metrics" VALUES('time_without_branching_sgm',2.14400560592287571862e-03,1797727339614,0,0,'1a98a0e3e03a4a1297326dc4b083b2bb');
INSERT INTO "latest_metrics" VALUES('time_mean',3.7749784999999702606e-03,1797727339614,0,0,'1a98a0e3e03a4a1297326dc4b083b2bb');
INSERT INTO "latest_metrics" VALUES('nodes_mean',8.0,1797727339614,0,0,'1a98a0e3e03a4a1297326dc4b083b2bb');
INSERT INTO "latest_metrics" VALUES('fair_nodes_mean',25.0,1797727339614,0,0,'1a98a0e3e03a4a1297326dc4b083b2bb');
INSERT INTO "latest_metrics" VALUES('iterations_mean',132.5,1797727339614,0,0,'1a98a0e3e03a4a1297326dc4b083b2bb');
INSERT INTO "latest_metrics" VALUES('branching_time_mean',1.63049999999999978804e-03,1797727339614,0,0,'1a98a0e3e03a4a1297326dc4b083b2bb');
INSERT INTO "latest_metrics" VALUES('time_without_branching_mean',2.14447849999997025571e-03,1797727339614,0,0,'1a98a0e3e03a4a1297326dc4b083b2bb');
INSERT INTO "latest_metrics" VALUES('time_par10',3.7749784999999702606e-03,1797727339614,0,0,'1a98a0e3e03a4a1297326dc4b083b2bb');
INSERT INTO "latest_metrics" VALUES('primal_dual_integral_mean',1.329621160107308242e-01,1797727339614,0,0,'1a98a0e3e03a4a1297326dc4b083b2bb');
INSERT INTO "latest_metrics" VALUES('root_share',3.14030795142290375387e-01,1797727339614,0,0,'1a98a0e3e03a4a1297326dc4b083b2bb');
INSERT INTO "latest_metrics" VALUES('time_ratio_low',1.0,1797727339614,0,0,'1a98a0e3e03a4a1297326dc4b083b2bb');
INSERT INTO "latest_metrics" VALUES('time_ratio_high',1.0,1797727339614,0,0,'1a98a0e3e03a4a1297326dc4b083b2bb');
INSERT INTO "latest_metrics" VALUES('nodes_ratio',1.0,1797727339614,0,0,'1a98a0e3e03a4a1297326dc4b083b2bb');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_low',1.0,1797727339614,0,0,'1a98a0e3e03a4a1297326dc4b083b2bb');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_high',1.0,1797727339614,0,0,'1a98a0e3e03a4a1297326dc4b083b2bb');
INSERT INTO "latest_metrics" VALUES('iterations_ratio',1.0,1797727339614,0,0,'1a98a0e3e03a4a1297326dc4b083b2bb');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_low',1.0,1797727339614,0,0,'1a98a0e3e03a4a1297326dc4b083b2bb');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_high',1.0,1797727339614,0,0,'1a98a0e3e03a4a1297326dc4b083b2bb');
INSERT INTO "latest_metrics" VALUES('time_ratio',9.17005347873037446326e-01,1797727339676,0,0,'6dff7fd09018479fb0ae47690322b57d');
INSERT INTO "latest_metrics" VALUES('solved',2.0,1797727339676,0,0,'6dff7fd09018479fb0ae47690322b57d');
INSERT INTO "latest_metrics" VALUES('failed',0.0,1797727339676,0,0,'6dff7fd09018479fb0ae47690322b57d');
INSERT INTO "latest_metrics" VALUES('trials',2.0,1797727339676,0,0,'6dff7fd09018479fb0ae47690322b57d');
INSERT INTO "latest_metrics" VALUES('instances',2.0,1797727339676,0,0,'6dff7fd09018479fb0ae47690322b57d');
INSERT INTO "latest_metrics" VALUES('time_sgm',3.45922948218526466954e-03,1797727339676,0,0,'6dff7fd09018479fb0ae47690322b57d');
INSERT INTO "latest_metrics" VALUES('nodes_sgm',2.5071355833500366117e+01,1797727339676,0,0,'6dff7fd09018479fb0ae47690322b57d');
INSERT INTO "latest_metrics" VALUES('fair_nodes_sgm',2.5071355833500366117e+01,1797727339676,0,0,'6dff7fd09018479fb0ae47690322b57d');
INSERT INTO "latest_metrics" VALUES('iterations_sgm',5.05323885414697073761e+01,1797727339676,0,0,'6dff7fd09018479fb0ae47690322b57d');
INSERT INTO "latest_metrics" VALUES('branching_time_sgm',4.07999995501835189572e-04,1797727339676,0,0,'6dff7fd09018479fb0ae47690322b57d');
INSERT INTO "latest_metrics" VALUES('time_without_branching_sgm',3.0512257700081933491e-03,1797727339676,0,0,'6dff7fd09018479fb0ae47690322b57d');
INSERT INTO "latest_metrics" VALUES('time_mean',3.45988850000011893826e-03,1797727339676,0,0,'6dff7fd09018479fb0ae47690322b57d');
INSERT INTO "latest_metrics" VALUES('nodes_mean',38.5,1797727339676,0,0,'6dff7fd09018479fb0ae47690322b57d');
INSERT INTO "latest_metrics" VALUES('fair_nodes_mean',38.5,1797727339676,0,0,'6dff7fd09018479fb0ae47690322b57d');
INSERT INTO "latest_metrics" VALUES('iterations_mean',58.0,1797727339676,0,0,'6dff7fd09018479fb0ae47690322b57d');
INSERT INTO "latest_metrics" VALUES('branching_time_mean',4.07999999999999942573e-04,1797727339676,0,0,'6dff7fd09018479fb0ae47690322b57d');
INSERT INTO "latest_metrics" VALUES('time_without_branching_mean',3.05188850000011899568e-03,1797727339676,0,0,'6dff7fd09018479fb0ae47690322b57d');
INSERT INTO "latest_metrics" VALUES('time_par10',3.45988850000011893826e-03,1797727339676,0,0,'6dff7fd09018479fb0ae47690322b57d');
INSERT INTO "latest_metrics" VALUES('primal_dual_integral_mean',3.38999999999999912514e-01,1797727339676,0,0,'6dff7fd09018479fb0ae47690322b57d');
INSERT INTO "latest_metrics" VALUES('root_share',4.34189425468500367344e-01,1797727339676,0,0,'6dff7fd09018479fb0ae47690322b57d');
INSERT INTO "latest_metrics" VALUES('time_ratio_low',2.58154499164380962783e-02,1797727339676,0,0,'6dff7fd09018479fb0ae47690322b57d');
INSERT INTO "latest_metrics" VALUES('time_ratio_high',3.2573470954395681077e+01,1797727339676,0,0,'6dff7fd09018479fb0ae47690322b57d');
INSERT INTO "latest_metrics" VALUES('p_value',1.0,1797727339676,0,0,'6dff7fd09018479fb0ae47690322b57d');
INSERT INTO "latest_metrics" VALUES('nodes_ratio',3.80842834149170039736e+00,1797727339676,0,0,'6dff7fd09018479fb0ae47690322b57d');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_low',0.537770271400216,1797727339676,0,0,'6dff7fd09018479fb0ae47690322b57d');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_high',2.69708594982616141062e+01,1797727339676,0,0,'6dff7fd09018479fb0ae47690322b57d');
INSERT INTO "latest_metrics" VALUES('nodes_p_value',0.5,1797727339676,0,0,'6dff7fd09018479fb0ae47690322b57d');
INSERT INTO "latest_metrics" VALUES('iterations_ratio',0.496476375295973,1797727339676,0,0,'6dff7fd09018479fb0ae47690322b57d');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_low',7.76646040103521756448e-02,1797727339676,0,0,'6dff7fd09018479fb0ae47690322b57d');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_high',3.17375971162066150554e+00,1797727339676,0,0,'6dff7fd09018479fb0ae47690322b57d');
INSERT INTO "latest_metrics" VALUES('iterations_p_value',0.5,1797727339676,0,0,'6dff7fd09018479fb0ae47690322b57d');
INSERT INTO "latest_metrics" VALUES('solved',2.0,1797727339792,0,0,'e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "latest_metrics" VALUES('failed',0.0,1797727339792,0,0,'e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "latest_metrics" VALUES('trials',2.0,1797727339792,0,0,'e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "latest_metrics" VALUES('instances',2.0,1797727339792,0,0,'e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "latest_metrics" VALUES('time_sgm',3.45922948218526466954e-03,1797727339792,0,0,'e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "latest_metrics" VALUES('nodes_sgm',2.5071355833500366117e+01,1797727339792,0,0,'e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "latest_metrics" VALUES('fair_nodes_sgm',2.5071355833500366117e+01,1797727339792,0,0,'e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "latest_metrics" VALUES('iterations_sgm',5.05323885414697073761e+01,1797727339792,0,0,'e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "latest_metrics" VALUES('branching_time_sgm',4.07999995501835189572e-04,1797727339792,0,0,'e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "latest_metrics" VALUES('time_without_branching_sgm',3.0512257700081933491e-03,1797727339792,0,0,'e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "latest_metrics" VALUES('time_mean',3.45988850000011893826e-03,1797727339792,0,0,'e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "latest_metrics" VALUES('nodes_mean',38.5,1797727339792,0,0,'e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "latest_metrics" VALUES('fair_nodes_mean',38.5,1797727339792,0,0,'e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "latest_metrics" VALUES('iterations_mean',58.0,1797727339792,0,0,'e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "latest_metrics" VALUES('branching_time_mean',4.07999999999999942573e-04,1797727339792,0,0,'e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "latest_metrics" VALUES('time_without_branching_mean',3.05188850000011899568e-03,1797727339792,0,0,'e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "latest_metrics" VALUES('time_par10',3.45988850000011893826e-03,1797727339792,0,0,'e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "latest_metrics" VALUES('primal_dual_integral_mean',3.38999999999999912514e-01,1797727339792,0,0,'e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "latest_metrics" VALUES('root_share',4.34189425468500367344e-01,1797727339792,0,0,'e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "latest_metrics" VALUES('time_ratio',9.17005347873037446326e-01,1797727339792,0,0,'e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "latest_metrics" VALUES('time_ratio_low',2.58154499164380962783e-02,1797727339792,0,0,'e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "latest_metrics" VALUES('time_ratio_high',3.2573470954395681077e+01,1797727339792,0,0,'e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "latest_metrics" VALUES('p_value',1.0,1797727339792,0,0,'e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "latest_metrics" VALUES('nodes_ratio',3.80842834149170039736e+00,1797727339792,0,0,'e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_low',0.537770271400216,1797727339792,0,0,'e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_high',2.69708594982616141062e+01,1797727339792,0,0,'e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "latest_metrics" VALUES('nodes_p_value',0.5,1797727339792,0,0,'e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "latest_metrics" VALUES('iterations_ratio',0.496476375295973,1797727339792,0,0,'e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_low',7.76646040103521756448e-02,1797727339792,0,0,'e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_high',3.17375971162066150554e+00,1797727339792,0,0,'e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "latest_metrics" VALUES('iterations_p_value',0.5,1797727339792,0,0,'e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "latest_metrics" VALUES('top_1_accuracy',0.4,1797727340132,0,0,'4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "latest_metrics" VALUES('top_5_accuracy',1.0,1797727340132,0,0,'4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "latest_metrics" VALUES('top_10_accuracy',1.0,1797727340132,0,0,'4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "latest_metrics" VALUES('training_nodes',40.0,1797727340132,0,0,'4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "latest_metrics" VALUES('holdout_nodes',5.0,1797727340132,0,0,'4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "latest_metrics" VALUES('importance.gain_min',3.38634168517754574612e-01,1797727340205,0,0,'4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "latest_metrics" VALUES('importance.dual_norm',2.61776924622622475524e-01,1797727340205,0,0,'4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "latest_metrics" VALUES('importance.pseudocost_down',1.43939055607551047444e-01,1797727340205,0,0,'4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "latest_metrics" VALUES('importance.fractionality',1.34552837760331889249e-01,1797727340205,0,0,'4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "latest_metrics" VALUES('importance.objective',1.21097013491740082558e-01,1797727340205,0,0,'4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "latest_metrics" VALUES('importance.pseudocost_up',0.0,1797727340205,0,0,'4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "latest_metrics" VALUES('time_ratio',1.0,1797727343108,0,0,'ea4336a0125a4ed3b7b2f0c283baf8ac');
INSERT INTO "latest_metrics" VALUES('solved',2.0,1797727343108,0,0,'ea4336a0125a4ed3b7b2f0c283baf8ac');
INSERT INTO "latest_metrics" VALUES('failed',0.0,1797727343108,0,0,'ea4336a0125a4ed3b7b2f0c283baf8ac');
INSERT INTO "latest_metrics" VALUES('trials',2.0,1797727343108,0,0,'ea4336a0125a4ed3b7b2f0c283baf8ac');
INSERT INTO "latest_metrics" VALUES('instances',2.0,1797727343108,0,0,'ea4336a0125a4ed3b7b2f0c283baf8ac');
INSERT INTO "latest_metrics" VALUES('time_sgm',3.25633287118102252369e-03,1797727343108,0,0,'ea4336a0125a4ed3b7b2f0c283baf8ac');
INSERT INTO "latest_metrics" VALUES('nodes_sgm',6.58312395177699904991e+00,1797727343108,0,0,'ea4336a0125a4ed3b7b2f0c283baf8ac');
INSERT INTO "latest_metrics" VALUES('fair_nodes_sgm',1.87228132326901466342e+01,1797727343108,0,0,'ea4336a0125a4ed3b7b2f0c283baf8ac');
INSERT INTO "latest_metrics" VALUES('iterations_sgm',1.0178206064960284038e+02,1797727343108,0,0,'ea4336a0125a4ed3b7b2f0c283baf8ac');
INSERT INTO "latest_metrics" VALUES('branching_time_sgm',1.29062981733729978915e-03,1797727343108,0,0,'ea4336a0125a4ed3b7b2f0c283baf8ac');
INSERT INTO "latest_metrics" VALUES('time_without_branching_sgm',1.96597908088674746401e-03,1797727343108,0,0,'ea4336a0125a4ed3b7b2f0c283baf8ac');
INSERT INTO "latest_metrics" VALUES('time_mean',3.25703100000007683689e-03,1797727343108,0,0,'ea4336a0125a4ed3b7b2f0c283baf8ac');
INSERT INTO "latest_metrics" VALUES('nodes_mean',8.0,1797727343108,0,0,'ea4336a0125a4ed3b7b2f0c283baf8ac');
INSERT INTO "latest_metrics" VALUES('fair_nodes_mean',25.0,1797727343108,0,0,'ea4336a0125a4ed3b7b2f0c283baf8ac');
INSERT INTO "latest_metrics" VALUES('iterations_mean',132.5,1797727343108,0,0,'ea4336a0125a4ed3b7b2f0c283baf8ac');
INSERT INTO "latest_metrics" VALUES('branching_time_mean',1.29099999999999982998e-03,1797727343108,0,0,'ea4336a0125a4ed3b7b2f0c283baf8ac');
INSERT INTO "latest_metrics" VALUES('time_without_branching_mean',1.96603100000007679007e-03,1797727343108,0,0,'ea4336a0125a4ed3b7b2f0c283baf8ac');
INSERT INTO "latest_metrics" VALUES('time_par10',3.25703100000007683689e-03,1797727343108,0,0,'ea4336a0125a4ed3b7b2f0c283baf8ac');
INSERT INTO "latest_metrics" VALUES('primal_dual_integral_mean',1.3540458346782524579e-01,1797727343108,0,0,'ea4336a0125a4ed3b7b2f0c283baf8ac');
INSERT INTO "latest_metrics" VALUES('root_share',3.85676249320347774851e-01,1797727343108,0,0,'ea4336a0125a4ed3b7b2f0c283baf8ac');
INSERT INTO "latest_metrics" VALUES('time_ratio_low',1.0,1797727343108,0,0,'ea4336a0125a4ed3b7b2f0c283baf8ac');
INSERT INTO "latest_metrics" VALUES('time_ratio_high',1.0,1797727343108,0,0,'ea4336a0125a4ed3b7b2f0c283baf8ac');
INSERT INTO "latest_metrics" VALUES('nodes_ratio',1.0,1797727343108,0,0,'ea4336a0125a4ed3b7b2f0c283baf8ac');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_low',1.0,1797727343108,0,0,'ea4336a0125a4ed3b7b2f0c283baf8ac');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_high',1.0,1797727343108,0,0,'ea4336a0125a4ed3b7b2f0c283baf8ac');
INSERT INTO "latest_metrics" VALUES('iterations_ratio',1.0,1797727343108,0,0,'ea4336a0125a4ed3b7b2f0c283baf8ac');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_low',1.0,1797727343108,0,0,'ea4336a0125a4ed3b7b2f0c283baf8ac');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_high',1.0,1797727343108,0,0,'ea4336a0125a4ed3b7b2f0c283baf8ac');
INSERT INTO "latest_metrics" VALUES('time_ratio',1.2638616235825295142e+00,1797727343169,0,0,'b6f223af383f4178b83e7f9659ce06b4');
INSERT INTO "latest_metrics" VALUES('solved',2.0,1797727343169,0,0,'b6f223af383f4178b83e7f9659ce06b4');
INSERT INTO "latest_metrics" VALUES('failed',0.0,1797727343169,0,0,'b6f223af383f4178b83e7f9659ce06b4');
INSERT INTO "latest_metrics" VALUES('trials',2.0,1797727343169,0,0,'b6f223af383f4178b83e7f9659ce06b4');
INSERT INTO "latest_metrics" VALUES('instances',2.0,1797727343169,0,0,'b6f223af383f4178b83e7f9659ce06b4');
INSERT INTO "latest_metrics" VALUES('time_sgm',4.11555414949600715385e-03,1797727343169,0,0,'b6f223af383f4178b83e7f9659ce06b4');
INSERT INTO "latest_metrics" VALUES('nodes_sgm',2.33166624979153702668e+01,1797727343169,0,0,'b6f223af383f4178b83e7f9659ce06b4');
INSERT INTO "latest_metrics" VALUES('fair_nodes_sgm',2.33166624979153702668e+01,1797727343169,0,0,'b6f223af383f4178b83e7f9659ce06b4');
INSERT INTO "latest_metrics" VALUES('iterations_sgm',4.33003838096744289023e+01,1797727343169,0,0,'b6f223af383f4178b83e7f9659ce06b4');
INSERT INTO "latest_metrics" VALUES('branching_time_sgm',6.20498460830053730555e-04,1797727343169,0,0,'b6f223af383f4178b83e7f9659ce06b4');
INSERT INTO "latest_metrics" VALUES('time_without_branching_sgm',3.49499050015812705652e-03,1797727343169,0,0,'b6f223af383f4178b83e7f9659ce06b4');
INSERT INTO "latest_metrics" VALUES('time_mean',4.11617449999990281384e-03,1797727343169,0,0,'b6f223af383f4178b83e7f9659ce06b4');
INSERT INTO "latest_metrics" VALUES('nodes_mean',34.5,1797727343169,0,0,'b6f223af383f4178b83e7f9659ce06b4');
INSERT INTO "latest_metrics" VALUES('fair_nodes_mean',34.5,1797727343169,0,0,'b6f223af383f4178b83e7f9659ce06b4');
INSERT INTO "latest_metrics" VALUES('iterations_mean',48.0,1797727343169,0,0,'b6f223af383f4178b83e7f9659ce06b4');
INSERT INTO "latest_metrics" VALUES('branching_time_mean',0.0006205,1797727343169,0,0,'b6f223af383f4178b83e7f9659ce06b4');
INSERT INTO "latest_metrics" VALUES('time_without_branching_mean',3.49567449999990328968e-03,1797727343169,0,0,'b6f223af383f4178b83e7f9659ce06b4');
INSERT INTO "latest_metrics" VALUES('time_par10',4.11617449999990281384e-03,1797727343169,0,0,'b6f223af383f4178b83e7f9659ce06b4');
INSERT INTO "latest_metrics" VALUES('primal_dual_integral_mean',4.27849999999999952571e-01,1797727343169,0,0,'b6f223af383f4178b83e7f9659ce06b4');
INSERT INTO "latest_metrics" VALUES('root_share',4.19216920954178673408e-01,1797727343169,0,0,'b6f223af383f4178b83e7f9659ce06b4');
INSERT INTO "latest_metrics" VALUES('time_ratio_low',3.91378928512111423643e-01,1797727343169,0,0,'b6f223af383f4178b83e7f9659ce06b4');
INSERT INTO "latest_metrics" VALUES('time_ratio_high',4.08132908339555200427e+00,1797727343169,0,0,'b6f223af383f4178b83e7f9659ce06b4');
INSERT INTO "latest_metrics" VALUES('p_value',0.5,1797727343169,0,0,'b6f223af383f4178b83e7f9659ce06b4');
INSERT INTO "latest_metrics" VALUES('nodes_ratio',3.54188416756476920355e+00,1797727343169,0,0,'b6f223af383f4178b83e7f9659ce06b4');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_low',9.1856987161081715687e-01,1797727343169,0,0,'b6f223af383f4178b83e7f9659ce06b4');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_high',1.36570377977311618877e+01,1797727343169,0,0,'b6f223af383f4178b83e7f9659ce06b4');
INSERT INTO "latest_metrics" VALUES('nodes_p_value',0.5,1797727343169,0,0,'b6f223af383f4178b83e7f9659ce06b4');
INSERT INTO "latest_metrics" VALUES('iterations_ratio',4.25422550234478780151e-01,1797727343169,0,0,'b6f223af383f4178b83e7f9659ce06b4');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_low',0.0214226513160667,1797727343169,0,0,'b6f223af383f4178b83e7f9659ce06b4');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_high',8.44827017803684299224e+00,1797727343169,0,0,'b6f223af383f4178b83e7f9659ce06b4');
INSERT INTO "latest_metrics" VALUES('iterations_p_value',0.5,1797727343169,0,0,'b6f223af383f4178b83e7f9659ce06b4');
INSERT INTO "latest_metrics" VALUES('solved',2.0,1797727343276,0,0,'4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "latest_metrics" VALUES('failed',0.0,1797727343276,0,0,'4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "latest_metrics" VALUES('trials',2.0,1797727343276,0,0,'4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "latest_metrics" VALUES('instances',2.0,1797727343276,0,0,'4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "latest_metrics" VALUES('time_sgm',4.11555414949600715385e-03,1797727343276,0,0,'4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "latest_metrics" VALUES('nodes_sgm',2.33166624979153702668e+01,1797727343276,0,0,'4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "latest_metrics" VALUES('fair_nodes_sgm',2.33166624979153702668e+01,1797727343276,0,0,'4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "latest_metrics" VALUES('iterations_sgm',4.33003838096744289023e+01,1797727343276,0,0,'4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "latest_metrics" VALUES('branching_time_sgm',6.20498460830053730555e-04,1797727343276,0,0,'4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "latest_metrics" VALUES('time_without_branching_sgm',3.49499050015812705652e-03,1797727343276,0,0,'4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "latest_metrics" VALUES('time_mean',4.11617449999990281384e-03,1797727343276,0,0,'4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "latest_metrics" VALUES('nodes_mean',34.5,1797727343276,0,0,'4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "latest_metrics" VALUES('fair_nodes_mean',34.5,1797727343276,0,0,'4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "latest_metrics" VALUES('iterations_mean',48.0,1797727343276,0,0,'4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "latest_metrics" VALUES('branching_time_mean',0.0006205,1797727343276,0,0,'4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "latest_metrics" VALUES('time_without_branching_mean',3.49567449999990328968e-03,1797727343276,0,0,'4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "latest_metrics" VALUES('time_par10',4.11617449999990281384e-03,1797727343276,0,0,'4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "latest_metrics" VALUES('primal_dual_integral_mean',4.27849999999999952571e-01,1797727343276,0,0,'4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "latest_metrics" VALUES('root_share',4.19216920954178673408e-01,1797727343276,0,0,'4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "latest_metrics" VALUES('time_ratio',1.2638616235825295142e+00,1797727343276,0,0,'4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "latest_metrics" VALUES('time_ratio_low',3.91378928512111423643e-01,1797727343276,0,0,'4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "latest_metrics" VALUES('time_ratio_high',4.08132908339555200427e+00,1797727343276,0,0,'4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "latest_metrics" VALUES('p_value',0.5,1797727343276,0,0,'4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "latest_metrics" VALUES('nodes_ratio',3.54188416756476920355e+00,1797727343276,0,0,'4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_low',9.1856987161081715687e-01,1797727343276,0,0,'4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_high',1.36570377977311618877e+01,1797727343276,0,0,'4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "latest_metrics" VALUES('nodes_p_value',0.5,1797727343276,0,0,'4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "latest_metrics" VALUES('iterations_ratio',4.25422550234478780151e-01,1797727343276,0,0,'4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_low',0.0214226513160667,1797727343276,0,0,'4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_high',8.44827017803684299224e+00,1797727343276,0,0,'4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "latest_metrics" VALUES('iterations_p_value',0.5,1797727343276,0,0,'4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "latest_metrics" VALUES('fitness_best',1.00015469999958850344e+00,1797727343635,2,0,'486afe6b569f4de18475b0cbe556657f');
INSERT INTO "latest_metrics" VALUES('fitness_median',1.00265777269011291394e+00,1797727343635,2,0,'486afe6b569f4de18475b0cbe556657f');
INSERT INTO "latest_metrics" VALUES('time_ratio',1.0,1797727347870,0,0,'62f159d2d07a497dbf4a8edb7396e093');
INSERT INTO "latest_metrics" VALUES('solved',14.0,1797727347870,0,0,'62f159d2d07a497dbf4a8edb7396e093');
INSERT INTO "latest_metrics" VALUES('failed',0.0,1797727347870,0,0,'62f159d2d07a497dbf4a8edb7396e093');
INSERT INTO "latest_metrics" VALUES('trials',14.0,1797727347870,0,0,'62f159d2d07a497dbf4a8edb7396e093');
INSERT INTO "latest_metrics" VALUES('instances',14.0,1797727347870,0,0,'62f159d2d07a497dbf4a8edb7396e093');
INSERT INTO "latest_metrics" VALUES('time_sgm',0.0699747379032056,1797727347870,0,0,'62f159d2d07a497dbf4a8edb7396e093');
INSERT INTO "latest_metrics" VALUES('nodes_sgm',2.54235068890216638244e+02,1797727347870,0,0,'62f159d2d07a497dbf4a8edb7396e093');
INSERT INTO "latest_metrics" VALUES('fair_nodes_sgm',4.29599817308272747574e+02,1797727347870,0,0,'62f159d2d07a497dbf4a8edb7396e093');
INSERT INTO "latest_metrics" VALUES('iterations_sgm',1.39042978371150525161e+03,1797727347870,0,0,'62f159d2d07a497dbf4a8edb7396e093');
INSERT INTO "latest_metrics" VALUES('branching_time_sgm',2.24296374426420641601e-02,1797727347870,0,0,'62f159d2d07a497dbf4a8edb7396e093');
INSERT INTO "latest_metrics" VALUES('time_without_branching_sgm',0.047825215501404,1797727347870,0,0,'62f159d2d07a497dbf4a8edb7396e093');
INSERT INTO "latest_metrics" VALUES('time_mean',7.10835197857143247235e-02,1797727347870,0,0,'62f159d2d07a497dbf4a8edb7396e093');
INSERT INTO "latest_metrics" VALUES('nodes_mean',4.5185714285714283279e+02,1797727347870,0,0,'62f159d2d07a497dbf4a8edb7396e093');
INSERT INTO "latest_metrics" VALUES('fair_nodes_mean',6.20571428571428555191e+02,1797727347870,0,0,'62f159d2d07a497dbf4a8edb7396e093');
INSERT INTO "latest_metrics" VALUES('iterations_mean',1.73814285714285711036e+03,1797727347870,0,0,'62f159d2d07a497dbf4a8edb7396e093');
INSERT INTO "latest_metrics" VALUES('branching_time_mean',2.24849285714285654358e-02,1797727347870,0,0,'62f159d2d07a497dbf4a8edb7396e093');
INSERT INTO "latest_metrics" VALUES('time_without_branching_mean',4.8598591214285738471e-02,1797727347870,0,0,'62f159d2d07a497dbf4a8edb7396e093');
INSERT INTO "latest_metrics" VALUES('time_par10',7.10835197857143247235e-02,1797727347870,0,0,'62f159d2d07a497dbf4a8edb7396e093');
INSERT INTO "latest_metrics" VALUES('primal_dual_integral_mean',2.99892263927059699035e-01,1797727347870,0,0,'62f159d2d07a497dbf4a8edb7396e093');
INSERT INTO "latest_metrics" VALUES('root_share',2.92095552704658735498e-02,1797727347870,0,0,'62f159d2d07a497dbf4a8edb7396e093');
INSERT INTO "latest_metrics" VALUES('time_ratio_low',1.0,1797727347870,0,0,'62f159d2d07a497dbf4a8edb7396e093');
INSERT INTO "latest_metrics" VALUES('time_ratio_high',1.0,1797727347870,0,0,'62f159d2d07a497dbf4a8edb7396e093');
INSERT INTO "latest_metrics" VALUES('nodes_ratio',1.0,1797727347870,0,0,'62f159d2d07a497dbf4a8edb7396e093');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_low',1.0,1797727347870,0,0,'62f159d2d07a497dbf4a8edb7396e093');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_high',1.0,1797727347870,0,0,'62f159d2d07a497dbf4a8edb7396e093');
INSERT INTO "latest_metrics" VALUES('iterations_ratio',1.0,1797727347870,0,0,'62f159d2d07a497dbf4a8edb7396e093');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_low',1.0,1797727347870,0,0,'62f159d2d07a497dbf4a8edb7396e093');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_high',1.0,1797727347870,0,0,'62f159d2d07a497dbf4a8edb7396e093');
INSERT INTO "latest_metrics" VALUES('time_ratio',7.15904850717302809748e-01,1797727347918,0,0,'e76a1e2cd0434e6bbb6b6bd316b40554');
INSERT INTO "latest_metrics" VALUES('solved',14.0,1797727347918,0,0,'e76a1e2cd0434e6bbb6b6bd316b40554');
INSERT INTO "latest_metrics" VALUES('failed',0.0,1797727347918,0,0,'e76a1e2cd0434e6bbb6b6bd316b40554');
INSERT INTO "latest_metrics" VALUES('trials',14.0,1797727347918,0,0,'e76a1e2cd0434e6bbb6b6bd316b40554');
INSERT INTO "latest_metrics" VALUES('instances',14.0,1797727347918,0,0,'e76a1e2cd0434e6bbb6b6bd316b40554');
INSERT INTO "latest_metrics" VALUES('time_sgm',5.00952542925767949077e-02,1797727347918,0,0,'e76a1e2cd0434e6bbb6b6bd316b40554');
INSERT INTO "latest_metrics" VALUES('nodes_sgm',1.49022156008179706533e+02,1797727347918,0,0,'e76a1e2cd0434e6bbb6b6bd316b40554');
INSERT INTO "latest_metrics" VALUES('fair_nodes_sgm',5.56302969797123296295e+02,1797727347918,0,0,'e76a1e2cd0434e6bbb6b6bd316b40554');
INSERT INTO "latest_metrics" VALUES('iterations_sgm',7.54653318885659814448e+02,1797727347918,0,0,'e76a1e2cd0434e6bbb6b6bd316b40554');
INSERT INTO "latest_metrics" VALUES('branching_time_sgm',0.0117185712403379,1797727347918,0,0,'e76a1e2cd0434e6bbb6b6bd316b40554');
INSERT INTO "latest_metrics" VALUES('time_without_branching_sgm',3.87764219973184415257e-02,1797727347918,0,0,'e76a1e2cd0434e6bbb6b6bd316b40554');
INSERT INTO "latest_metrics" VALUES('time_mean',5.07981593571428871602e-02,1797727347918,0,0,'e76a1e2cd0434e6bbb6b6bd316b40554');
INSERT INTO "latest_metrics" VALUES('nodes_mean',2.322142857142857224e+02,1797727347918,0,0,'e76a1e2cd0434e6bbb6b6bd316b40554');
INSERT INTO "latest_metrics" VALUES('fair_nodes_mean',8.62642857142857110396e+02,1797727347918,0,0,'e76a1e2cd0434e6bbb6b6bd316b40554');
INSERT INTO "latest_metrics" VALUES('iterations_mean',1.0792857142857142207e+03,1797727347918,0,0,'e76a1e2cd0434e6bbb6b6bd316b40554');
INSERT INTO "latest_metrics" VALUES('branching_time_mean',1.17547142857142867394e-02,1797727347918,0,0,'e76a1e2cd0434e6bbb6b6bd316b40554');
INSERT INTO "latest_metrics" VALUES('time_without_branching_mean',3.92152019285714678598e-02,1797727347918,0,0,'e76a1e2cd0434e6bbb6b6bd316b40554');
INSERT INTO "latest_metrics" VALUES('time_par10',5.07981593571428871602e-02,1797727347918,0,0,'e76a1e2cd0434e6bbb6b6bd316b40554');
INSERT INTO "latest_metrics" VALUES('primal_dual_integral_mean',5.33822857142857198908e+00,1797727347918,0,0,'e76a1e2cd0434e6bbb6b6bd316b40554');
INSERT INTO "latest_metrics" VALUES('root_share',4.47877996861788946203e-02,1797727347918,0,0,'e76a1e2cd0434e6bbb6b6bd316b40554');
INSERT INTO "latest_metrics" VALUES('time_ratio_low',0.637244889324182,1797727347918,0,0,'e76a1e2cd0434e6bbb6b6bd316b40554');
INSERT INTO "latest_metrics" VALUES('time_ratio_high',7.6368157183087026496e-01,1797727347918,0,0,'e76a1e2cd0434e6bbb6b6bd316b40554');
INSERT INTO "latest_metrics" VALUES('p_value',0.0001220703125,1797727347918,0,0,'e76a1e2cd0434e6bbb6b6bd316b40554');
INSERT INTO "latest_metrics" VALUES('nodes_ratio',5.86158930232123842607e-01,1797727347918,0,0,'e76a1e2cd0434e6bbb6b6bd316b40554');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_low',5.1196764225314861374e-01,1797727347918,0,0,'e76a1e2cd0434e6bbb6b6bd316b40554');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_high',0.716672924315197,1797727347918,0,0,'e76a1e2cd0434e6bbb6b6bd316b40554');
INSERT INTO "latest_metrics" VALUES('nodes_p_value',0.00048828125,1797727347918,0,0,'e76a1e2cd0434e6bbb6b6bd316b40554');
INSERT INTO "latest_metrics" VALUES('iterations_ratio',5.4274824067077076517e-01,1797727347918,0,0,'e76a1e2cd0434e6bbb6b6bd316b40554');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_low',4.53423090227462688428e-01,1797727347918,0,0,'e76a1e2cd0434e6bbb6b6bd316b40554');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_high',0.637397805511706,1797727347918,0,0,'e76a1e2cd0434e6bbb6b6bd316b40554');
INSERT INTO "latest_metrics" VALUES('iterations_p_value',0.0001220703125,1797727347918,0,0,'e76a1e2cd0434e6bbb6b6bd316b40554');
INSERT INTO "latest_metrics" VALUES('solved',14.0,1797727347990,0,0,'486afe6b569f4de18475b0cbe556657f');
INSERT INTO "latest_metrics" VALUES('failed',0.0,1797727347990,0,0,'486afe6b569f4de18475b0cbe556657f');
INSERT INTO "latest_metrics" VALUES('trials',14.0,1797727347990,0,0,'486afe6b569f4de18475b0cbe556657f');
INSERT INTO "latest_metrics" VALUES('instances',14.0,1797727347990,0,0,'486afe6b569f4de18475b0cbe556657f');
INSERT INTO "latest_metrics" VALUES('time_sgm',5.00952542925767949077e-02,1797727347990,0,0,'486afe6b569f4de18475b0cbe556657f');
INSERT INTO "latest_metrics" VALUES('nodes_sgm',1.49022156008179706533e+02,1797727347990,0,0,'486afe6b569f4de18475b0cbe556657f');
INSERT INTO "latest_metrics" VALUES('fair_nodes_sgm',5.56302969797123296295e+02,1797727347990,0,0,'486afe6b569f4de18475b0cbe556657f');
INSERT INTO "latest_metrics" VALUES('iterations_sgm',7.54653318885659814448e+02,1797727347990,0,0,'486afe6b569f4de18475b0cbe556657f');
INSERT INTO "latest_metrics" VALUES('branching_time_sgm',0.0117185712403379,1797727347990,0,0,'486afe6b569f4de18475b0cbe556657f');
INSERT INTO "latest_metrics" VALUES('time_without_branching_sgm',3.87764219973184415257e-02,1797727347990,0,0,'486afe6b569f4de18475b0cbe556657f');
INSERT INTO "latest_metrics" VALUES('time_mean',5.07981593571428871602e-02,1797727347990,0,0,'486afe6b569f4de18475b0cbe556657f');
INSERT INTO "latest_metrics" VALUES('nodes_mean',2.322142857142857224e+02,1797727347990,0,0,'486afe6b569f4de18475b0cbe556657f');
INSERT INTO "latest_metrics" VALUES('fair_nodes_mean',8.62642857142857110396e+02,1797727347990,0,0,'486afe6b569f4de18475b0cbe556657f');
INSERT INTO "latest_metrics" VALUES('iterations_mean',1.0792857142857142207e+03,1797727347990,0,0,'486afe6b569f4de18475b0cbe556657f');
INSERT INTO "latest_metrics" VALUES('branching_time_mean',1.17547142857142867394e-02,1797727347990,0,0,'486afe6b569f4de18475b0cbe556657f');
INSERT INTO "latest_metrics" VALUES('time_without_branching_mean',3.92152019285714678598e-02,1797727347990,0,0,'486afe6b569f4de18475b0cbe556657f');
INSERT INTO "latest_metrics" VALUES('time_par10',5.07981593571428871602e-02,1797727347990,0,0,'486afe6b569f4de18475b0cbe556657f');
INSERT INTO "latest_metrics" VALUES('primal_dual_integral_mean',5.33822857142857198908e+00,1797727347990,0,0,'486afe6b569f4de18475b0cbe556657f');
INSERT INTO "latest_metrics" VALUES('root_share',4.47877996861788946203e-02,1797727347990,0,0,'486afe6b569f4de18475b0cbe556657f');
INSERT INTO "latest_metrics" VALUES('time_ratio',7.15904850717302809748e-01,1797727347990,0,0,'486afe6b569f4de18475b0cbe556657f');
INSERT INTO "latest_metrics" VALUES('time_ratio_low',0.637244889324182,1797727347990,0,0,'486afe6b569f4de18475b0cbe556657f');
INSERT INTO "latest_metrics" VALUES('time_ratio_high',7.6368157183087026496e-01,1797727347990,0,0,'486afe6b569f4de18475b0cbe556657f');
INSERT INTO "latest_metrics" VALUES('p_value',0.0001220703125,1797727347990,0,0,'486afe6b569f4de18475b0cbe556657f');
INSERT INTO "latest_metrics" VALUES('nodes_ratio',5.86158930232123842607e-01,1797727347990,0,0,'486afe6b569f4de18475b0cbe556657f');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_low',5.1196764225314861374e-01,1797727347990,0,0,'486afe6b569f4de18475b0cbe556657f');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_high',0.716672924315197,1797727347990,0,0,'486afe6b569f4de18475b0cbe556657f');
INSERT INTO "latest_metrics" VALUES('nodes_p_value',0.00048828125,1797727347990,0,0,'486afe6b569f4de18475b0cbe556657f');
INSERT INTO "latest_metrics" VALUES('iterations_ratio',5.4274824067077076517e-01,1797727347990,0,0,'486afe6b569f4de18475b0cbe556657f');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_low',4.53423090227462688428e-01,1797727347990,0,0,'486afe6b569f4de18475b0cbe556657f');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_high',0.637397805511706,1797727347990,0,0,'486afe6b569f4de18475b0cbe556657f');
INSERT INTO "latest_metrics" VALUES('iterations_p_value',0.0001220703125,1797727347990,0,0,'486afe6b569f4de18475b0cbe556657f');
INSERT INTO "latest_metrics" VALUES('fitness_best',8.32045810400808383278e-01,1797727350554,2,0,'20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "latest_metrics" VALUES('fitness_best-filtered',8.32045810400808383278e-01,1797727350769,2,0,'20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "latest_metrics" VALUES('time_ratio',1.0,1797727353156,0,0,'94d154244700434a917fa28f3090a910');
INSERT INTO "latest_metrics" VALUES('solved',2.0,1797727353156,0,0,'94d154244700434a917fa28f3090a910');
INSERT INTO "latest_metrics" VALUES('failed',0.0,1797727353156,0,0,'94d154244700434a917fa28f3090a910');
INSERT INTO "latest_metrics" VALUES('trials',2.0,1797727353156,0,0,'94d154244700434a917fa28f3090a910');
INSERT INTO "latest_metrics" VALUES('instances',2.0,1797727353156,0,0,'94d154244700434a917fa28f3090a910');
INSERT INTO "latest_metrics" VALUES('time_sgm',3.46007281360806179942e-03,1797727353156,0,0,'94d154244700434a917fa28f3090a910');
INSERT INTO "latest_metrics" VALUES('nodes_sgm',6.58312395177699904991e+00,1797727353156,0,0,'94d154244700434a917fa28f3090a910');
INSERT INTO "latest_metrics" VALUES('fair_nodes_sgm',1.87228132326901466342e+01,1797727353156,0,0,'94d154244700434a917fa28f3090a910');
INSERT INTO "latest_metrics" VALUES('iterations_sgm',1.0178206064960284038e+02,1797727353156,0,0,'94d154244700434a917fa28f3090a910');
INSERT INTO "latest_metrics" VALUES('branching_time_sgm',1.49537820201646682108e-03,1797727353156,0,0,'94d154244700434a917fa28f3090a910');
INSERT INTO "latest_metrics" VALUES('time_without_branching_sgm',1.96554683823914029885e-03,1797727353156,0,0,'94d154244700434a917fa28f3090a910');
INSERT INTO "latest_metrics" VALUES('time_mean',3.46184100000024308485e-03,1797727353156,0,0,'94d154244700434a917fa28f3090a910');
INSERT INTO "latest_metrics" VALUES('nodes_mean',8.0,1797727353156,0,0,'94d154244700434a917fa28f3090a910');
INSERT INTO "latest_metrics" VALUES('fair_nodes_mean',25.0,1797727353156,0,0,'94d154244700434a917fa28f3090a910');
INSERT INTO "latest_metrics" VALUES('iterations_mean',132.5,1797727353156,0,0,'94d154244700434a917fa28f3090a910');
INSERT INTO "latest_metrics" VALUES('branching_time_mean',0.001496,1797727353156,0,0,'94d154244700434a917fa28f3090a910');
INSERT INTO "latest_metrics" VALUES('time_without_branching_mean',1.96584100000024315085e-03,1797727353156,0,0,'94d154244700434a917fa28f3090a910');
INSERT INTO "latest_metrics" VALUES('time_par10',3.46184100000024308485e-03,1797727353156,0,0,'94d154244700434a917fa28f3090a910');
INSERT INTO "latest_metrics" VALUES('primal_dual_integral_mean',1.22227618302612056622e-01,1797727353156,0,0,'94d154244700434a917fa28f3090a910');
INSERT INTO "latest_metrics" VALUES('root_share',3.18596521330708537522e-01,1797727353156,0,0,'94d154244700434a917fa28f3090a910');
INSERT INTO "latest_metrics" VALUES('time_ratio_low',1.0,1797727353156,0,0,'94d154244700434a917fa28f3090a910');
INSERT INTO "latest_metrics" VALUES('time_ratio_high',1.0,1797727353156,0,0,'94d154244700434a917fa28f3090a910');
INSERT INTO "latest_metrics" VALUES('nodes_ratio',1.0,1797727353156,0,0,'94d154244700434a917fa28f3090a910');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_low',1.0,1797727353156,0,0,'94d154244700434a917fa28f3090a910');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_high',1.0,1797727353156,0,0,'94d154244700434a917fa28f3090a910');
INSERT INTO "latest_metrics" VALUES('iterations_ratio',1.0,1797727353156,0,0,'94d154244700434a917fa28f3090a910');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_low',1.0,1797727353156,0,0,'94d154244700434a917fa28f3090a910');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_high',1.0,1797727353156,0,0,'94d154244700434a917fa28f3090a910');
INSERT INTO "latest_metrics" VALUES('time_ratio',8.0530848626210727037e-01,1797727353200,0,0,'cbc546e8961e474db026df8365806281');
INSERT INTO "latest_metrics" VALUES('solved',2.0,1797727353200,0,0,'cbc546e8961e474db026df8365806281');
INSERT INTO "latest_metrics" VALUES('failed',0.0,1797727353200,0,0,'cbc546e8961e474db026df8365806281');
INSERT INTO "latest_metrics" VALUES('trials',2.0,1797727353200,0,0,'cbc546e8961e474db026df8365806281');
INSERT INTO "latest_metrics" VALUES('instances',2.0,1797727353200,0,0,'cbc546e8961e474db026df8365806281');
INSERT INTO "latest_metrics" VALUES('time_sgm',2.78642599988337871103e-03,1797727353200,0,0,'cbc546e8961e474db026df8365806281');
INSERT INTO "latest_metrics" VALUES('nodes_sgm',2.12249899919919862148e+01,1797727353200,0,0,'cbc546e8961e474db026df8365806281');
INSERT INTO "latest_metrics" VALUES('fair_nodes_sgm',2.12249899919919862148e+01,1797727353200,0,0,'cbc546e8961e474db026df8365806281');
INSERT INTO "latest_metrics" VALUES('iterations_sgm',4.29125606795987692967e+01,1797727353200,0,0,'cbc546e8961e474db026df8365806281');
INSERT INTO "latest_metrics" VALUES('branching_time_sgm',1.44999938750888122474e-05,1797727353200,0,0,'cbc546e8961e474db026df8365806281');
INSERT INTO "latest_metrics" VALUES('time_without_branching_sgm',2.7719296879209032007e-03,1797727353200,0,0,'cbc546e8961e474db026df8365806281');
INSERT INTO "latest_metrics" VALUES('time_mean',2.78698699999990751052e-03,1797727353200,0,0,'cbc546e8961e474db026df8365806281');
INSERT INTO "latest_metrics" VALUES('nodes_mean',30.0,1797727353200,0,0,'cbc546e8961e474db026df8365806281');
INSERT INTO "latest_metrics" VALUES('fair_nodes_mean',30.0,1797727353200,0,0,'cbc546e8961e474db026df8365806281');
INSERT INTO "latest_metrics" VALUES('iterations_mean',47.5,1797727353200,0,0,'cbc546e8961e474db026df8365806281');
INSERT INTO "latest_metrics" VALUES('branching_time_mean',1.45e-05,1797727353200,0,0,'cbc546e8961e474db026df8365806281');
INSERT INTO "latest_metrics" VALUES('time_without_branching_mean',2.77248699999990775438e-03,1797727353200,0,0,'cbc546e8961e474db026df8365806281');
INSERT INTO "latest_metrics" VALUES('time_par10',2.78698699999990751052e-03,1797727353200,0,0,'cbc546e8961e474db026df8365806281');
INSERT INTO "latest_metrics" VALUES('primal_dual_integral_mean',0.2741,1797727353200,0,0,'cbc546e8961e474db026df8365806281');
INSERT INTO "latest_metrics" VALUES('root_share',4.53708431363376962774e-01,1797727353200,0,0,'cbc546e8961e474db026df8365806281');
INSERT INTO "latest_metrics" VALUES('time_ratio_low',1.00532413926859257036e-01,1797727353200,0,0,'cbc546e8961e474db026df8365806281');
INSERT INTO "latest_metrics" VALUES('time_ratio_high',6.45087223825729694226e+00,1797727353200,0,0,'cbc546e8961e474db026df8365806281');
INSERT INTO "latest_metrics" VALUES('p_value',1.0,1797727353200,0,0,'cbc546e8961e474db026df8365806281');
INSERT INTO "latest_metrics" VALUES('nodes_ratio',3.22415165618485310972e+00,1797727353200,0,0,'cbc546e8961e474db026df8365806281');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_low',1.83039744510817214973e+00,1797727353200,0,0,'cbc546e8961e474db026df8365806281');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_high',5.67917854663810839355e+00,1797727353200,0,0,'cbc546e8961e474db026df8365806281');
INSERT INTO "latest_metrics" VALUES('nodes_p_value',1.0,1797727353200,0,0,'cbc546e8961e474db026df8365806281');
INSERT INTO "latest_metrics" VALUES('iterations_ratio',4.2161222130617392878e-01,1797727353200,0,0,'cbc546e8961e474db026df8365806281');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_low',2.02572005624947343305e-02,1797727353200,0,0,'cbc546e8961e474db026df8365806281');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_high',8.77499655524145794061e+00,1797727353200,0,0,'cbc546e8961e474db026df8365806281');
INSERT INTO "latest_metrics" VALUES('iterations_p_value',1.0,1797727353200,0,0,'cbc546e8961e474db026df8365806281');
INSERT INTO "latest_metrics" VALUES('time_ratio',1.01482461460978101719e+00,1797727353246,0,0,'fdd8c4091f4840eea0d6c11455d975e3');
INSERT INTO "latest_metrics" VALUES('solved',2.0,1797727353246,0,0,'fdd8c4091f4840eea0d6c11455d975e3');
INSERT INTO "latest_metrics" VALUES('failed',0.0,1797727353246,0,0,'fdd8c4091f4840eea0d6c11455d975e3');
INSERT INTO "latest_metrics" VALUES('trials',2.0,1797727353246,0,0,'fdd8c4091f4840eea0d6c11455d975e3');
INSERT INTO "latest_metrics" VALUES('instances',2.0,1797727353246,0,0,'fdd8c4091f4840eea0d6c11455d975e3');
INSERT INTO "latest_metrics" VALUES('time_sgm',3.51136705959158215012e-03,1797727353246,0,0,'fdd8c4091f4840eea0d6c11455d975e3');
INSERT INTO "latest_metrics" VALUES('nodes_sgm',2.65376518128902141304e+01,1797727353246,0,0,'fdd8c4091f4840eea0d6c11455d975e3');
INSERT INTO "latest_metrics" VALUES('fair_nodes_sgm',2.65376518128902141304e+01,1797727353246,0,0,'fdd8c4091f4840eea0d6c11455d975e3');
INSERT INTO "latest_metrics" VALUES('iterations_sgm',4.52239649644644572381e+01,1797727353246,0,0,'fdd8c4091f4840eea0d6c11455d975e3');
INSERT INTO "latest_metrics" VALUES('branching_time_sgm',2.6549989490290323282e-04,1797727353246,0,0,'fdd8c4091f4840eea0d6c11455d975e3');
INSERT INTO "latest_metrics" VALUES('time_without_branching_sgm',3.2458452646182515966e-03,1797727353246,0,0,'fdd8c4091f4840eea0d6c11455d975e3');
INSERT INTO "latest_metrics" VALUES('time_mean',3.51245950000023121617e-03,1797727353246,0,0,'fdd8c4091f4840eea0d6c11455d975e3');
INSERT INTO "latest_metrics" VALUES('nodes_mean',42.0,1797727353246,0,0,'fdd8c4091f4840eea0d6c11455d975e3');
INSERT INTO "latest_metrics" VALUES('fair_nodes_mean',42.0,1797727353246,0,0,'fdd8c4091f4840eea0d6c11455d975e3');
INSERT INTO "latest_metrics" VALUES('iterations_mean',50.5,1797727353246,0,0,'fdd8c4091f4840eea0d6c11455d975e3');
INSERT INTO "latest_metrics" VALUES('branching_time_mean',0.0002655,1797727353246,0,0,'fdd8c4091f4840eea0d6c11455d975e3');
INSERT INTO "latest_metrics" VALUES('time_without_branching_mean',3.24695950000023110526e-03,1797727353246,0,0,'fdd8c4091f4840eea0d6c11455d975e3');
INSERT INTO "latest_metrics" VALUES('time_par10',3.51245950000023121617e-03,1797727353246,0,0,'fdd8c4091f4840eea0d6c11455d975e3');
INSERT INTO "latest_metrics" VALUES('primal_dual_integral_mean',0.35885,1797727353246,0,0,'fdd8c4091f4840eea0d6c11455d975e3');
INSERT INTO "latest_metrics" VALUES('root_share',0.337060541196276,1797727353246,0,0,'fdd8c4091f4840eea0d6c11455d975e3');
INSERT INTO "latest_metrics" VALUES('time_ratio_low',2.13353712304489767648e-01,1797727353246,0,0,'fdd8c4091f4840eea0d6c11455d975e3');
INSERT INTO "latest_metrics" VALUES('time_ratio_high',4.82704981926025489258e+00,1797727353246,0,0,'fdd8c4091f4840eea0d6c11455d975e3');
INSERT INTO "latest_metrics" VALUES('p_value',1.0,1797727353246,0,0,'fdd8c4091f4840eea0d6c11455d975e3');
INSERT INTO "latest_metrics" VALUES('nodes_ratio',4.03116392874948648028e+00,1797727353246,0,0,'fdd8c4091f4840eea0d6c11455d975e3');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_low',3.526824307190553065e-01,1797727353246,0,0,'fdd8c4091f4840eea0d6c11455d975e3');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_high',4.60762465182052238787e+01,1797727353246,0,0,'fdd8c4091f4840eea0d6c11455d975e3');
INSERT INTO "latest_metrics" VALUES('nodes_p_value',1.0,1797727353246,0,0,'fdd8c4091f4840eea0d6c11455d975e3');
INSERT INTO "latest_metrics" VALUES('iterations_ratio',4.4432156979168924149e-01,1797727353246,0,0,'fdd8c4091f4840eea0d6c11455d975e3');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_low',2.80274826212165290018e-02,1797727353246,0,0,'fdd8c4091f4840eea0d6c11455d975e3');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_high',7.04385977328927470608e+00,1797727353246,0,0,'fdd8c4091f4840eea0d6c11455d975e3');
INSERT INTO "latest_metrics" VALUES('iterations_p_value',1.0,1797727353246,0,0,'fdd8c4091f4840eea0d6c11455d975e3');
INSERT INTO "latest_metrics" VALUES('time_ratio',1.00834182755322476765e+00,1797727353300,0,0,'4a5f8c77f3474bfdaa113446ca23cb12');
INSERT INTO "latest_metrics" VALUES('solved',2.0,1797727353300,0,0,'4a5f8c77f3474bfdaa113446ca23cb12');
INSERT INTO "latest_metrics" VALUES('failed',0.0,1797727353300,0,0,'4a5f8c77f3474bfdaa113446ca23cb12');
INSERT INTO "latest_metrics" VALUES('trials',2.0,1797727353300,0,0,'4a5f8c77f3474bfdaa113446ca23cb12');
INSERT INTO "latest_metrics" VALUES('instances',2.0,1797727353300,0,0,'4a5f8c77f3474bfdaa113446ca23cb12');
INSERT INTO "latest_metrics" VALUES('time_sgm',3.48893614434078128822e-03,1797727353300,0,0,'4a5f8c77f3474bfdaa113446ca23cb12');
INSERT INTO "latest_metrics" VALUES('nodes_sgm',2.82491829978105570822e+01,1797727353300,0,0,'4a5f8c77f3474bfdaa113446ca23cb12');
INSERT INTO "latest_metrics" VALUES('fair_nodes_sgm',2.82491829978105570822e+01,1797727353300,0,0,'4a5f8c77f3474bfdaa113446ca23cb12');
INSERT INTO "latest_metrics" VALUES('iterations_sgm',4.88220413782850926054e+01,1797727353300,0,0,'4a5f8c77f3474bfdaa113446ca23cb12');
INSERT INTO "latest_metrics" VALUES('branching_time_sgm',0.00028999993951754,1797727353300,0,0,'4a5f8c77f3474bfdaa113446ca23cb12');
INSERT INTO "latest_metrics" VALUES('time_without_branching_sgm',3.19895206054309801102e-03,1797727353300,0,0,'4a5f8c77f3474bfdaa113446ca23cb12');
INSERT INTO "latest_metrics" VALUES('time_mean',3.4900364999999045068e-03,1797727353300,0,0,'4a5f8c77f3474bfdaa113446ca23cb12');
INSERT INTO "latest_metrics" VALUES('nodes_mean',38.0,1797727353300,0,0,'4a5f8c77f3474bfdaa113446ca23cb12');
INSERT INTO "latest_metrics" VALUES('fair_nodes_mean',38.0,1797727353300,0,0,'4a5f8c77f3474bfdaa113446ca23cb12');
INSERT INTO "latest_metrics" VALUES('iterations_mean',54.5,1797727353300,0,0,'4a5f8c77f3474bfdaa113446ca23cb12');
INSERT INTO "latest_metrics" VALUES('branching_time_mean',0.00029,1797727353300,0,0,'4a5f8c77f3474bfdaa113446ca23cb12');
INSERT INTO "latest_metrics" VALUES('time_without_branching_mean',3.20003649999990461352e-03,1797727353300,0,0,'4a5f8c77f3474bfdaa113446ca23cb12');
INSERT INTO "latest_metrics" VALUES('time_par10',3.4900364999999045068e-03,1797727353300,0,0,'4a5f8c77f3474bfdaa113446ca23cb12');
INSERT INTO "latest_metrics" VALUES('primal_dual_integral_mean',3.48249999999999948485e-01,1797727353300,0,0,'4a5f8c77f3474bfdaa113446ca23cb12');
INSERT INTO "latest_metrics" VALUES('root_share',3.58640375251063070471e-01,1797727353300,0,0,'4a5f8c77f3474bfdaa113446ca23cb12');
INSERT INTO "latest_metrics" VALUES('time_ratio_low',2.23728083806780358999e-01,1797727353300,0,0,'4a5f8c77f3474bfdaa113446ca23cb12');
INSERT INTO "latest_metrics" VALUES('time_ratio_high',4.54459370452340483126e+00,1797727353300,0,0,'4a5f8c77f3474bfdaa113446ca23cb12');
INSERT INTO "latest_metrics" VALUES('p_value',1.0,1797727353300,0,0,'4a5f8c77f3474bfdaa113446ca23cb12');
INSERT INTO "latest_metrics" VALUES('nodes_ratio',4.29115161809845346851e+00,1797727353300,0,0,'4a5f8c77f3474bfdaa113446ca23cb12');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_low',1.42655200046919183876e+00,1797727353300,0,0,'4a5f8c77f3474bfdaa113446ca23cb12');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_high',1.29080343397595402881e+01,1797727353300,0,0,'4a5f8c77f3474bfdaa113446ca23cb12');
INSERT INTO "latest_metrics" VALUES('nodes_p_value',1.0,1797727353300,0,0,'4a5f8c77f3474bfdaa113446ca23cb12');
INSERT INTO "latest_metrics" VALUES('iterations_ratio',4.79672361383612855245e-01,1797727353300,0,0,'4a5f8c77f3474bfdaa113446ca23cb12');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_low',2.24105977934558886488e-02,1797727353300,0,0,'4a5f8c77f3474bfdaa113446ca23cb12');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_high',1.02668200284473876138e+01,1797727353300,0,0,'4a5f8c77f3474bfdaa113446ca23cb12');
INSERT INTO "latest_metrics" VALUES('iterations_p_value',1.0,1797727353300,0,0,'4a5f8c77f3474bfdaa113446ca23cb12');
INSERT INTO "latest_metrics" VALUES('time_ratio',1.00490957849867279527e+00,1797727353356,0,0,'758aaccd778f468c8a41e4c7e03f13f2');
INSERT INTO "latest_metrics" VALUES('solved',2.0,1797727353356,0,0,'758aaccd778f468c8a41e4c7e03f13f2');
INSERT INTO "latest_metrics" VALUES('failed',0.0,1797727353356,0,0,'758aaccd778f468c8a41e4c7e03f13f2');
INSERT INTO "latest_metrics" VALUES('trials',2.0,1797727353356,0,0,'758aaccd778f468c8a41e4c7e03f13f2');
INSERT INTO "latest_metrics" VALUES('instances',2.0,1797727353356,0,0,'758aaccd778f468c8a41e4c7e03f13f2');
INSERT INTO "latest_metrics" VALUES('time_sgm',3.47706031269759407997e-03,1797727353356,0,0,'758aaccd778f468c8a41e4c7e03f13f2');
INSERT INTO "latest_metrics" VALUES('nodes_sgm',2.65376518128902141304e+01,1797727353356,0,0,'758aaccd778f468c8a41e4c7e03f13f2');
INSERT INTO "latest_metrics" VALUES('fair_nodes_sgm',2.65376518128902141304e+01,1797727353356,0,0,'758aaccd778f468c8a41e4c7e03f13f2');
INSERT INTO "latest_metrics" VALUES('iterations_sgm',4.52239649644644572381e+01,1797727353356,0,0,'758aaccd778f468c8a41e4c7e03f13f2');
INSERT INTO "latest_metrics" VALUES('branching_time_sgm',2.94499996875920069111e-04,1797727353356,0,0,'758aaccd778f468c8a41e4c7e03f13f2');
INSERT INTO "latest_metrics" VALUES('time_without_branching_sgm',3.18255573886267817754e-03,1797727353356,0,0,'758aaccd778f468c8a41e4c7e03f13f2');
INSERT INTO "latest_metrics" VALUES('time_mean',3.47845049999984112787e-03,1797727353356,0,0,'758aaccd778f468c8a41e4c7e03f13f2');
INSERT INTO "latest_metrics" VALUES('nodes_mean',42.0,1797727353356,0,0,'758aaccd778f468c8a41e4c7e03f13f2');
INSERT INTO "latest_metrics" VALUES('fair_nodes_mean',42.0,1797727353356,0,0,'758aaccd778f468c8a41e4c7e03f13f2');
INSERT INTO "latest_metrics" VALUES('iterations_mean',50.5,1797727353356,0,0,'758aaccd778f468c8a41e4c7e03f13f2');
INSERT INTO "latest_metrics" VALUES('branching_time_mean',0.0002945,1797727353356,0,0,'758aaccd778f468c8a41e4c7e03f13f2');
INSERT INTO "latest_metrics" VALUES('time_without_branching_mean',3.18395049999984150468e-03,1797727353356,0,0,'758aaccd778f468c8a41e4c7e03f13f2');
INSERT INTO "latest_metrics" VALUES('time_par10',3.47845049999984112787e-03,1797727353356,0,0,'758aaccd778f468c8a41e4c7e03f13f2');
INSERT INTO "latest_metrics" VALUES('primal_dual_integral_mean',3.49699999999999955324e-01,1797727353356,0,0,'758aaccd778f468c8a41e4c7e03f13f2');
INSERT INTO "latest_metrics" VALUES('root_share',3.25426364411407542664e-01,1797727353356,0,0,'758aaccd778f468c8a41e4c7e03f13f2');
INSERT INTO "latest_metrics" VALUES('time_ratio_low',4.45371231141846291023e-01,1797727353356,0,0,'758aaccd778f468c8a41e4c7e03f13f2');
INSERT INTO "latest_metrics" VALUES('time_ratio_high',2.26741915585642273001e+00,1797727353356,0,0,'758aaccd778f468c8a41e4c7e03f13f2');
INSERT INTO "latest_metrics" VALUES('p_value',1.0,1797727353356,0,0,'758aaccd778f468c8a41e4c7e03f13f2');
INSERT INTO "latest_metrics" VALUES('nodes_ratio',4.03116392874948648028e+00,1797727353356,0,0,'758aaccd778f468c8a41e4c7e03f13f2');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_low',3.526824307190553065e-01,1797727353356,0,0,'758aaccd778f468c8a41e4c7e03f13f2');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_high',4.60762465182052238787e+01,1797727353356,0,0,'758aaccd778f468c8a41e4c7e03f13f2');
INSERT INTO "latest_metrics" VALUES('nodes_p_value',1.0,1797727353356,0,0,'758aaccd778f468c8a41e4c7e03f13f2');
INSERT INTO "latest_metrics" VALUES('iterations_ratio',4.4432156979168924149e-01,1797727353356,0,0,'758aaccd778f468c8a41e4c7e03f13f2');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_low',2.80274826212165290018e-02,1797727353356,0,0,'758aaccd778f468c8a41e4c7e03f13f2');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_high',7.04385977328927470608e+00,1797727353356,0,0,'758aaccd778f468c8a41e4c7e03f13f2');
INSERT INTO "latest_metrics" VALUES('iterations_p_value',1.0,1797727353356,0,0,'758aaccd778f468c8a41e4c7e03f13f2');
INSERT INTO "latest_metrics" VALUES('time_ratio',1.07392967596606703217e+00,1797727353470,0,0,'1ad3fe50ab58430591b6a6ea00fa671e');
INSERT INTO "latest_metrics" VALUES('solved',2.0,1797727353470,0,0,'1ad3fe50ab58430591b6a6ea00fa671e');
INSERT INTO "latest_metrics" VALUES('failed',0.0,1797727353470,0,0,'1ad3fe50ab58430591b6a6ea00fa671e');
INSERT INTO "latest_metrics" VALUES('trials',2.0,1797727353470,0,0,'1ad3fe50ab58430591b6a6ea00fa671e');
INSERT INTO "latest_metrics" VALUES('instances',2.0,1797727353470,0,0,'1ad3fe50ab58430591b6a6ea00fa671e');
INSERT INTO "latest_metrics" VALUES('time_sgm',3.71587487553710384136e-03,1797727353470,0,0,'1ad3fe50ab58430591b6a6ea00fa671e');
INSERT INTO "latest_metrics" VALUES('nodes_sgm',2.65376518128902141304e+01,1797727353470,0,0,'1ad3fe50ab58430591b6a6ea00fa671e');
INSERT INTO "latest_metrics" VALUES('fair_nodes_sgm',2.65376518128902141304e+01,1797727353470,0,0,'1ad3fe50ab58430591b6a6ea00fa671e');
INSERT INTO "latest_metrics" VALUES('iterations_sgm',4.52239649644644572381e+01,1797727353470,0,0,'1ad3fe50ab58430591b6a6ea00fa671e');
INSERT INTO "latest_metrics" VALUES('branching_time_sgm',8.8680735036167227317e-04,1797727353470,0,0,'1ad3fe50ab58430591b6a6ea00fa671e');
INSERT INTO "latest_metrics" VALUES('time_without_branching_sgm',2.82981684275765031297e-03,1797727353470,0,0,'1ad3fe50ab58430591b6a6ea00fa671e');
INSERT INTO "latest_metrics" VALUES('time_mean',3.71755050000022180256e-03,1797727353470,0,0,'1ad3fe50ab58430591b6a6ea00fa671e');
INSERT INTO "latest_metrics" VALUES('nodes_mean',42.0,1797727353470,0,0,'1ad3fe50ab58430591b6a6ea00fa671e');
INSERT INTO "latest_metrics" VALUES('fair_nodes_mean',42.0,1797727353470,0,0,'1ad3fe50ab58430591b6a6ea00fa671e');
INSERT INTO "latest_metrics" VALUES('iterations_mean',50.5,1797727353470,0,0,'1ad3fe50ab58430591b6a6ea00fa671e');
INSERT INTO "latest_metrics" VALUES('branching_time_mean',0.000887,1797727353470,0,0,'1ad3fe50ab58430591b6a6ea00fa671e');
INSERT INTO "latest_metrics" VALUES('time_without_branching_mean',2.83055050000022203476e-03,1797727353470,0,0,'1ad3fe50ab58430591b6a6ea00fa671e');
INSERT INTO "latest_metrics" VALUES('time_par10',3.71755050000022180256e-03,1797727353470,0,0,'1ad3fe50ab58430591b6a6ea00fa671e');
INSERT INTO "latest_metrics" VALUES('primal_dual_integral_mean',4.24949999999999938893e-01,1797727353470,0,0,'1ad3fe50ab58430591b6a6ea00fa671e');
INSERT INTO "latest_metrics" VALUES('root_share',3.55452333465259728839e-01,1797727353470,0,0,'1ad3fe50ab58430591b6a6ea00fa671e');
INSERT INTO "latest_metrics" VALUES('time_ratio_low',5.62728998945822844746e-01,1797727353470,0,0,'1ad3fe50ab58430591b6a6ea00fa671e');
INSERT INTO "latest_metrics" VALUES('time_ratio_high',2.04952108578221636747e+00,1797727353470,0,0,'1ad3fe50ab58430591b6a6ea00fa671e');
INSERT INTO "latest_metrics" VALUES('p_value',1.0,1797727353470,0,0,'1ad3fe50ab58430591b6a6ea00fa671e');
INSERT INTO "latest_metrics" VALUES('nodes_ratio',4.03116392874948648028e+00,1797727353470,0,0,'1ad3fe50ab58430591b6a6ea00fa671e');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_low',3.526824307190553065e-01,1797727353470,0,0,'1ad3fe50ab58430591b6a6ea00fa671e');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_high',4.60762465182052238787e+01,1797727353470,0,0,'1ad3fe50ab58430591b6a6ea00fa671e');
INSERT INTO "latest_metrics" VALUES('nodes_p_value',1.0,1797727353470,0,0,'1ad3fe50ab58430591b6a6ea00fa671e');
INSERT INTO "latest_metrics" VALUES('iterations_ratio',4.4432156979168924149e-01,1797727353470,0,0,'1ad3fe50ab58430591b6a6ea00fa671e');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_low',2.80274826212165290018e-02,1797727353470,0,0,'1ad3fe50ab58430591b6a6ea00fa671e');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_high',7.04385977328927470608e+00,1797727353470,0,0,'1ad3fe50ab58430591b6a6ea00fa671e');
INSERT INTO "latest_metrics" VALUES('iterations_p_value',1.0,1797727353470,0,0,'1ad3fe50ab58430591b6a6ea00fa671e');
INSERT INTO "latest_metrics" VALUES('time_ratio',1.02533203424458663199e+00,1797727353582,0,0,'58619253c2b14646aae5e6c5a55b389c');
INSERT INTO "latest_metrics" VALUES('solved',2.0,1797727353582,0,0,'58619253c2b14646aae5e6c5a55b389c');
INSERT INTO "latest_metrics" VALUES('failed',0.0,1797727353582,0,0,'58619253c2b14646aae5e6c5a55b389c');
INSERT INTO "latest_metrics" VALUES('trials',2.0,1797727353582,0,0,'58619253c2b14646aae5e6c5a55b389c');
INSERT INTO "latest_metrics" VALUES('instances',2.0,1797727353582,0,0,'58619253c2b14646aae5e6c5a55b389c');
INSERT INTO "latest_metrics" VALUES('time_sgm',3.54772349661114415678e-03,1797727353582,0,0,'58619253c2b14646aae5e6c5a55b389c');
INSERT INTO "latest_metrics" VALUES('nodes_sgm',2.65376518128902141304e+01,1797727353582,0,0,'58619253c2b14646aae5e6c5a55b389c');
INSERT INTO "latest_metrics" VALUES('fair_nodes_sgm',2.65376518128902141304e+01,1797727353582,0,0,'58619253c2b14646aae5e6c5a55b389c');
INSERT INTO "latest_metrics" VALUES('iterations_sgm',4.52239649644644572381e+01,1797727353582,0,0,'58619253c2b14646aae5e6c5a55b389c');
INSERT INTO "latest_metrics" VALUES('branching_time_sgm',3.31997550813127042471e-04,1797727353582,0,0,'58619253c2b14646aae5e6c5a55b389c');
INSERT INTO "latest_metrics" VALUES('time_without_branching_sgm',3.21583292419916604715e-03,1797727353582,0,0,'58619253c2b14646aae5e6c5a55b389c');
INSERT INTO "latest_metrics" VALUES('time_mean',3.54901399999985045496e-03,1797727353582,0,0,'58619253c2b14646aae5e6c5a55b389c');
INSERT INTO "latest_metrics" VALUES('nodes_mean',42.0,1797727353582,0,0,'58619253c2b14646aae5e6c5a55b389c');
INSERT INTO "latest_metrics" VALUES('fair_nodes_mean',42.0,1797727353582,0,0,'58619253c2b14646aae5e6c5a55b389c');
INSERT INTO "latest_metrics" VALUES('iterations_mean',50.5,1797727353582,0,0,'58619253c2b14646aae5e6c5a55b389c');
INSERT INTO "latest_metrics" VALUES('branching_time_mean',3.31999999999999938389e-04,1797727353582,0,0,'58619253c2b14646aae5e6c5a55b389c');
INSERT INTO "latest_metrics" VALUES('time_without_branching_mean',3.217013999999850625e-03,1797727353582,0,0,'58619253c2b14646aae5e6c5a55b389c');
INSERT INTO "latest_metrics" VALUES('time_par10',3.54901399999985045496e-03,1797727353582,0,0,'58619253c2b14646aae5e6c5a55b389c');
INSERT INTO "latest_metrics" VALUES('primal_dual_integral_mean',0.3548,1797727353582,0,0,'58619253c2b14646aae5e6c5a55b389c');
INSERT INTO "latest_metrics" VALUES('root_share',3.57185685939853170278e-01,1797727353582,0,0,'58619253c2b14646aae5e6c5a55b389c');
INSERT INTO "latest_metrics" VALUES('time_ratio_low',3.23493945859869513892e-01,1797727353582,0,0,'58619253c2b14646aae5e6c5a55b389c');
INSERT INTO "latest_metrics" VALUES('time_ratio_high',3.24984684845862759061e+00,1797727353582,0,0,'58619253c2b14646aae5e6c5a55b389c');
INSERT INTO "latest_metrics" VALUES('p_value',1.0,1797727353582,0,0,'58619253c2b14646aae5e6c5a55b389c');
INSERT INTO "latest_metrics" VALUES('nodes_ratio',4.03116392874948648028e+00,1797727353582,0,0,'58619253c2b14646aae5e6c5a55b389c');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_low',3.526824307190553065e-01,1797727353582,0,0,'58619253c2b14646aae5e6c5a55b389c');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_high',4.60762465182052238787e+01,1797727353582,0,0,'58619253c2b14646aae5e6c5a55b389c');
INSERT INTO "latest_metrics" VALUES('nodes_p_value',1.0,1797727353582,0,0,'58619253c2b14646aae5e6c5a55b389c');
INSERT INTO "latest_metrics" VALUES('iterations_ratio',4.4432156979168924149e-01,1797727353582,0,0,'58619253c2b14646aae5e6c5a55b389c');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_low',2.80274826212165290018e-02,1797727353582,0,0,'58619253c2b14646aae5e6c5a55b389c');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_high',7.04385977328927470608e+00,1797727353582,0,0,'58619253c2b14646aae5e6c5a55b389c');
INSERT INTO "latest_metrics" VALUES('iterations_p_value',1.0,1797727353582,0,0,'58619253c2b14646aae5e6c5a55b389c');
INSERT INTO "latest_metrics" VALUES('time_ratio',1.16737489452670306633e+00,1797727353698,0,0,'fd09b96039cb4056a5309b5fb943a99f');
INSERT INTO "latest_metrics" VALUES('solved',2.0,1797727353698,0,0,'fd09b96039cb4056a5309b5fb943a99f');
INSERT INTO "latest_metrics" VALUES('failed',0.0,1797727353698,0,0,'fd09b96039cb4056a5309b5fb943a99f');
INSERT INTO "latest_metrics" VALUES('trials',2.0,1797727353698,0,0,'fd09b96039cb4056a5309b5fb943a99f');
INSERT INTO "latest_metrics" VALUES('instances',2.0,1797727353698,0,0,'fd09b96039cb4056a5309b5fb943a99f');
INSERT INTO "latest_metrics" VALUES('time_sgm',4.03920213584042352844e-03,1797727353698,0,0,'fd09b96039cb4056a5309b5fb943a99f');
INSERT INTO "latest_metrics" VALUES('nodes_sgm',2.65376518128902141304e+01,1797727353698,0,0,'fd09b96039cb4056a5309b5fb943a99f');
INSERT INTO "latest_metrics" VALUES('fair_nodes_sgm',2.65376518128902141304e+01,1797727353698,0,0,'fd09b96039cb4056a5309b5fb943a99f');
INSERT INTO "latest_metrics" VALUES('iterations_sgm',4.52239649644644572381e+01,1797727353698,0,0,'fd09b96039cb4056a5309b5fb943a99f');
INSERT INTO "latest_metrics" VALUES('branching_time_sgm',3.21497855564433713659e-04,1797727353698,0,0,'fd09b96039cb4056a5309b5fb943a99f');
INSERT INTO "latest_metrics" VALUES('time_without_branching_sgm',3.71784774655124425346e-03,1797727353698,0,0,'fd09b96039cb4056a5309b5fb943a99f');
INSERT INTO "latest_metrics" VALUES('time_mean',4.04178349999995134567e-03,1797727353698,0,0,'fd09b96039cb4056a5309b5fb943a99f');
INSERT INTO "latest_metrics" VALUES('nodes_mean',42.0,1797727353698,0,0,'fd09b96039cb4056a5309b5fb943a99f');
INSERT INTO "latest_metrics" VALUES('fair_nodes_mean',42.0,1797727353698,0,0,'fd09b96039cb4056a5309b5fb943a99f');
INSERT INTO "latest_metrics" VALUES('iterations_mean',50.5,1797727353698,0,0,'fd09b96039cb4056a5309b5fb943a99f');
INSERT INTO "latest_metrics" VALUES('branching_time_mean',3.21499999999999954217e-04,1797727353698,0,0,'fd09b96039cb4056a5309b5fb943a99f');
INSERT INTO "latest_metrics" VALUES('time_without_branching_mean',3.72028349999995117461e-03,1797727353698,0,0,'fd09b96039cb4056a5309b5fb943a99f');
INSERT INTO "latest_metrics" VALUES('time_par10',4.04178349999995134567e-03,1797727353698,0,0,'fd09b96039cb4056a5309b5fb943a99f');
INSERT INTO "latest_metrics" VALUES('primal_dual_integral_mean',0.4025,1797727353698,0,0,'fd09b96039cb4056a5309b5fb943a99f');
INSERT INTO "latest_metrics" VALUES('root_share',3.43823215667045101184e-01,1797727353698,0,0,'fd09b96039cb4056a5309b5fb943a99f');
INSERT INTO "latest_metrics" VALUES('time_ratio_low',9.1430633217040513383e-01,1797727353698,0,0,'fd09b96039cb4056a5309b5fb943a99f');
INSERT INTO "latest_metrics" VALUES('time_ratio_high',1.49048967115459540799e+00,1797727353698,0,0,'fd09b96039cb4056a5309b5fb943a99f');
INSERT INTO "latest_metrics" VALUES('p_value',1.0,1797727353698,0,0,'fd09b96039cb4056a5309b5fb943a99f');
INSERT INTO "latest_metrics" VALUES('nodes_ratio',4.03116392874948648028e+00,1797727353698,0,0,'fd09b96039cb4056a5309b5fb943a99f');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_low',3.526824307190553065e-01,1797727353698,0,0,'fd09b96039cb4056a5309b5fb943a99f');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_high',4.60762465182052238787e+01,1797727353698,0,0,'fd09b96039cb4056a5309b5fb943a99f');
INSERT INTO "latest_metrics" VALUES('nodes_p_value',1.0,1797727353698,0,0,'fd09b96039cb4056a5309b5fb943a99f');
INSERT INTO "latest_metrics" VALUES('iterations_ratio',4.4432156979168924149e-01,1797727353698,0,0,'fd09b96039cb4056a5309b5fb943a99f');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_low',2.80274826212165290018e-02,1797727353698,0,0,'fd09b96039cb4056a5309b5fb943a99f');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_high',7.04385977328927470608e+00,1797727353698,0,0,'fd09b96039cb4056a5309b5fb943a99f');
INSERT INTO "latest_metrics" VALUES('iterations_p_value',1.0,1797727353698,0,0,'fd09b96039cb4056a5309b5fb943a99f');
INSERT INTO "latest_metrics" VALUES('time_ratio',1.16099361674150602929e+00,1797727353808,0,0,'729111bf8b6641978c975dc8940c542c');
INSERT INTO "latest_metrics" VALUES('solved',2.0,1797727353808,0,0,'729111bf8b6641978c975dc8940c542c');
INSERT INTO "latest_metrics" VALUES('failed',0.0,1797727353808,0,0,'729111bf8b6641978c975dc8940c542c');
INSERT INTO "latest_metrics" VALUES('trials',2.0,1797727353808,0,0,'729111bf8b6641978c975dc8940c542c');
INSERT INTO "latest_metrics" VALUES('instances',2.0,1797727353808,0,0,'729111bf8b6641978c975dc8940c542c');
INSERT INTO "latest_metrics" VALUES('time_sgm',4.0171224500597825513e-03,1797727353808,0,0,'729111bf8b6641978c975dc8940c542c');
INSERT INTO "latest_metrics" VALUES('nodes_sgm',2.65376518128902141304e+01,1797727353808,0,0,'729111bf8b6641978c975dc8940c542c');
INSERT INTO "latest_metrics" VALUES('fair_nodes_sgm',2.65376518128902141304e+01,1797727353808,0,0,'729111bf8b6641978c975dc8940c542c');
INSERT INTO "latest_metrics" VALUES('iterations_sgm',4.52239649644644572381e+01,1797727353808,0,0,'729111bf8b6641978c975dc8940c542c');
INSERT INTO "latest_metrics" VALUES('branching_time_sgm',3.92996720788724661875e-04,1797727353808,0,0,'729111bf8b6641978c975dc8940c542c');
INSERT INTO "latest_metrics" VALUES('time_without_branching_sgm',3.62429306638564459677e-03,1797727353808,0,0,'729111bf8b6641978c975dc8940c542c');
INSERT INTO "latest_metrics" VALUES('time_mean',4.01945849999996163148e-03,1797727353808,0,0,'729111bf8b6641978c975dc8940c542c');
INSERT INTO "latest_metrics" VALUES('nodes_mean',42.0,1797727353808,0,0,'729111bf8b6641978c975dc8940c542c');
INSERT INTO "latest_metrics" VALUES('fair_nodes_mean',42.0,1797727353808,0,0,'729111bf8b6641978c975dc8940c542c');
INSERT INTO "latest_metrics" VALUES('iterations_mean',50.5,1797727353808,0,0,'729111bf8b6641978c975dc8940c542c');
INSERT INTO "latest_metrics" VALUES('branching_time_mean',0.000393,1797727353808,0,0,'729111bf8b6641978c975dc8940c542c');
INSERT INTO "latest_metrics" VALUES('time_without_branching_mean',3.62645849999996194509e-03,1797727353808,0,0,'729111bf8b6641978c975dc8940c542c');
INSERT INTO "latest_metrics" VALUES('time_par10',4.01945849999996163148e-03,1797727353808,0,0,'729111bf8b6641978c975dc8940c542c');
INSERT INTO "latest_metrics" VALUES('primal_dual_integral_mean',3.9599999999999996314e-01,1797727353808,0,0,'729111bf8b6641978c975dc8940c542c');
INSERT INTO "latest_metrics" VALUES('root_share',3.22462341631347126913e-01,1797727353808,0,0,'729111bf8b6641978c975dc8940c542c');
INSERT INTO "latest_metrics" VALUES('time_ratio_low',1.08566135105206851285e+00,1797727353808,0,0,'729111bf8b6641978c975dc8940c542c');
INSERT INTO "latest_metrics" VALUES('time_ratio_high',1.24155306515086327756e+00,1797727353808,0,0,'729111bf8b6641978c975dc8940c542c');
INSERT INTO "latest_metrics" VALUES('p_value',1.0,1797727353808,0,0,'729111bf8b6641978c975dc8940c542c');
INSERT INTO "latest_metrics" VALUES('nodes_ratio',4.03116392874948648028e+00,1797727353808,0,0,'729111bf8b6641978c975dc8940c542c');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_low',3.526824307190553065e-01,1797727353808,0,0,'729111bf8b6641978c975dc8940c542c');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_high',4.60762465182052238787e+01,1797727353808,0,0,'729111bf8b6641978c975dc8940c542c');
INSERT INTO "latest_metrics" VALUES('nodes_p_value',1.0,1797727353808,0,0,'729111bf8b6641978c975dc8940c542c');
INSERT INTO "latest_metrics" VALUES('iterations_ratio',4.4432156979168924149e-01,1797727353808,0,0,'729111bf8b6641978c975dc8940c542c');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_low',2.80274826212165290018e-02,1797727353808,0,0,'729111bf8b6641978c975dc8940c542c');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_high',7.04385977328927470608e+00,1797727353808,0,0,'729111bf8b6641978c975dc8940c542c');
INSERT INTO "latest_metrics" VALUES('iterations_p_value',1.0,1797727353808,0,0,'729111bf8b6641978c975dc8940c542c');
INSERT INTO "latest_metrics" VALUES('time_ratio',1.15653194428215289057e+00,1797727353921,0,0,'03ba19d859a046969895587de6d10b18');
INSERT INTO "latest_metrics" VALUES('solved',2.0,1797727353921,0,0,'03ba19d859a046969895587de6d10b18');
INSERT INTO "latest_metrics" VALUES('failed',0.0,1797727353921,0,0,'03ba19d859a046969895587de6d10b18');
INSERT INTO "latest_metrics" VALUES('trials',2.0,1797727353921,0,0,'03ba19d859a046969895587de6d10b18');
INSERT INTO "latest_metrics" VALUES('instances',2.0,1797727353921,0,0,'03ba19d859a046969895587de6d10b18');
INSERT INTO "latest_metrics" VALUES('time_sgm',4.00168473847995094516e-03,1797727353921,0,0,'03ba19d859a046969895587de6d10b18');
INSERT INTO "latest_metrics" VALUES('nodes_sgm',2.65376518128902141304e+01,1797727353921,0,0,'03ba19d859a046969895587de6d10b18');
INSERT INTO "latest_metrics" VALUES('fair_nodes_sgm',2.65376518128902141304e+01,1797727353921,0,0,'03ba19d859a046969895587de6d10b18');
INSERT INTO "latest_metrics" VALUES('iterations_sgm',4.52239649644644572381e+01,1797727353921,0,0,'03ba19d859a046969895587de6d10b18');
INSERT INTO "latest_metrics" VALUES('branching_time_sgm',3.19999800063979487115e-04,1797727353921,0,0,'03ba19d859a046969895587de6d10b18');
INSERT INTO "latest_metrics" VALUES('time_without_branching_sgm',3.68172407786029410106e-03,1797727353921,0,0,'03ba19d859a046969895587de6d10b18');
INSERT INTO "latest_metrics" VALUES('time_mean',4.00371000000010468511e-03,1797727353921,0,0,'03ba19d859a046969895587de6d10b18');
INSERT INTO "latest_metrics" VALUES('nodes_mean',42.0,1797727353921,0,0,'03ba19d859a046969895587de6d10b18');
INSERT INTO "latest_metrics" VALUES('fair_nodes_mean',42.0,1797727353921,0,0,'03ba19d859a046969895587de6d10b18');
INSERT INTO "latest_metrics" VALUES('iterations_mean',50.5,1797727353921,0,0,'03ba19d859a046969895587de6d10b18');
INSERT INTO "latest_metrics" VALUES('branching_time_mean',3.19999999999999971966e-04,1797727353921,0,0,'03ba19d859a046969895587de6d10b18');
INSERT INTO "latest_metrics" VALUES('time_without_branching_mean',3.68371000000010471314e-03,1797727353921,0,0,'03ba19d859a046969895587de6d10b18');
INSERT INTO "latest_metrics" VALUES('time_par10',4.00371000000010468511e-03,1797727353921,0,0,'03ba19d859a046969895587de6d10b18');
INSERT INTO "latest_metrics" VALUES('primal_dual_integral_mean',3.94449999999999911803e-01,1797727353921,0,0,'03ba19d859a046969895587de6d10b18');
INSERT INTO "latest_metrics" VALUES('root_share',3.52257031603202763747e-01,1797727353921,0,0,'03ba19d859a046969895587de6d10b18');
INSERT INTO "latest_metrics" VALUES('time_ratio_low',0.691383202397451,1797727353921,0,0,'03ba19d859a046969895587de6d10b18');
INSERT INTO "latest_metrics" VALUES('time_ratio_high',1.93462342374951057344e+00,1797727353921,0,0,'03ba19d859a046969895587de6d10b18');
INSERT INTO "latest_metrics" VALUES('p_value',1.0,1797727353921,0,0,'03ba19d859a046969895587de6d10b18');
INSERT INTO "latest_metrics" VALUES('nodes_ratio',4.03116392874948648028e+00,1797727353921,0,0,'03ba19d859a046969895587de6d10b18');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_low',3.526824307190553065e-01,1797727353921,0,0,'03ba19d859a046969895587de6d10b18');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_high',4.60762465182052238787e+01,1797727353921,0,0,'03ba19d859a046969895587de6d10b18');
INSERT INTO "latest_metrics" VALUES('nodes_p_value',1.0,1797727353921,0,0,'03ba19d859a046969895587de6d10b18');
INSERT INTO "latest_metrics" VALUES('iterations_ratio',4.4432156979168924149e-01,1797727353921,0,0,'03ba19d859a046969895587de6d10b18');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_low',2.80274826212165290018e-02,1797727353921,0,0,'03ba19d859a046969895587de6d10b18');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_high',7.04385977328927470608e+00,1797727353921,0,0,'03ba19d859a046969895587de6d10b18');
INSERT INTO "latest_metrics" VALUES('iterations_p_value',1.0,1797727353921,0,0,'03ba19d859a046969895587de6d10b18');
INSERT INTO "latest_metrics" VALUES('solved',2.0,1797727354017,0,0,'20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "latest_metrics" VALUES('failed',0.0,1797727354017,0,0,'20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "latest_metrics" VALUES('trials',2.0,1797727354017,0,0,'20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "latest_metrics" VALUES('instances',2.0,1797727354017,0,0,'20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "latest_metrics" VALUES('time_sgm',3.47706031269759407997e-03,1797727354017,0,0,'20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "latest_metrics" VALUES('nodes_sgm',2.65376518128902141304e+01,1797727354017,0,0,'20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "latest_metrics" VALUES('fair_nodes_sgm',2.65376518128902141304e+01,1797727354017,0,0,'20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "latest_metrics" VALUES('iterations_sgm',4.52239649644644572381e+01,1797727354017,0,0,'20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "latest_metrics" VALUES('branching_time_sgm',2.94499996875920069111e-04,1797727354017,0,0,'20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "latest_metrics" VALUES('time_without_branching_sgm',3.18255573886267817754e-03,1797727354017,0,0,'20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "latest_metrics" VALUES('time_mean',3.47845049999984112787e-03,1797727354017,0,0,'20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "latest_metrics" VALUES('nodes_mean',42.0,1797727354017,0,0,'20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "latest_metrics" VALUES('fair_nodes_mean',42.0,1797727354017,0,0,'20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "latest_metrics" VALUES('iterations_mean',50.5,1797727354017,0,0,'20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "latest_metrics" VALUES('branching_time_mean',0.0002945,1797727354017,0,0,'20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "latest_metrics" VALUES('time_without_branching_mean',3.18395049999984150468e-03,1797727354017,0,0,'20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "latest_metrics" VALUES('time_par10',3.47845049999984112787e-03,1797727354017,0,0,'20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "latest_metrics" VALUES('primal_dual_integral_mean',3.49699999999999955324e-01,1797727354017,0,0,'20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "latest_metrics" VALUES('root_share',3.25426364411407542664e-01,1797727354017,0,0,'20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "latest_metrics" VALUES('time_ratio',1.00490957849867279527e+00,1797727354017,0,0,'20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "latest_metrics" VALUES('time_ratio_low',4.45371231141846291023e-01,1797727354017,0,0,'20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "latest_metrics" VALUES('time_ratio_high',2.26741915585642273001e+00,1797727354017,0,0,'20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "latest_metrics" VALUES('p_value',1.0,1797727354017,0,0,'20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "latest_metrics" VALUES('nodes_ratio',4.03116392874948648028e+00,1797727354017,0,0,'20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_low',3.526824307190553065e-01,1797727354017,0,0,'20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_high',4.60762465182052238787e+01,1797727354017,0,0,'20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "latest_metrics" VALUES('nodes_p_value',1.0,1797727354017,0,0,'20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "latest_metrics" VALUES('iterations_ratio',4.4432156979168924149e-01,1797727354017,0,0,'20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_low',2.80274826212165290018e-02,1797727354017,0,0,'20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_high',7.04385977328927470608e+00,1797727354017,0,0,'20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "latest_metrics" VALUES('iterations_p_value',1.0,1797727354017,0,0,'20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "latest_metrics" VALUES('fitness_best',9.5732573527019060311e-01,1797727358905,7,0,'e825b6c1a17e435395370bb3738a6369');
INSERT INTO "latest_metrics" VALUES('fitness_median',1.16141536801963196623e+00,1797727358905,7,0,'e825b6c1a17e435395370bb3738a6369');
INSERT INTO "latest_metrics" VALUES('time_ratio',1.0,1797727363755,0,0,'ce71177f8bc5484a9d1e64445e95d531');
INSERT INTO "latest_metrics" VALUES('solved',28.0,1797727363755,0,0,'ce71177f8bc5484a9d1e64445e95d531');
INSERT INTO "latest_metrics" VALUES('failed',0.0,1797727363755,0,0,'ce71177f8bc5484a9d1e64445e95d531');
INSERT INTO "latest_metrics" VALUES('trials',28.0,1797727363755,0,0,'ce71177f8bc5484a9d1e64445e95d531');
INSERT INTO "latest_metrics" VALUES('instances',3.0,1797727363755,0,0,'ce71177f8bc5484a9d1e64445e95d531');
INSERT INTO "latest_metrics" VALUES('time_sgm',2.09518021586421812618e-02,1797727363755,0,0,'ce71177f8bc5484a9d1e64445e95d531');
INSERT INTO "latest_metrics" VALUES('nodes_sgm',3.1735872270857878874e+01,1797727363755,0,0,'ce71177f8bc5484a9d1e64445e95d531');
INSERT INTO "latest_metrics" VALUES('fair_nodes_sgm',6.30362724768717797019e+01,1797727363755,0,0,'ce71177f8bc5484a9d1e64445e95d531');
INSERT INTO "latest_metrics" VALUES('iterations_sgm',2.98608892432109769288e+02,1797727363755,0,0,'ce71177f8bc5484a9d1e64445e95d531');
INSERT INTO "latest_metrics" VALUES('branching_time_sgm',2.95134371897670059331e-03,1797727363755,0,0,'ce71177f8bc5484a9d1e64445e95d531');
INSERT INTO "latest_metrics" VALUES('time_without_branching_sgm',1.80001314186245299497e-02,1797727363755,0,0,'ce71177f8bc5484a9d1e64445e95d531');
INSERT INTO "latest_metrics" VALUES('time_mean',2.09580166071428979079e-02,1797727363755,0,0,'ce71177f8bc5484a9d1e64445e95d531');
INSERT INTO "latest_metrics" VALUES('nodes_mean',3.41785714285714306006e+01,1797727363755,0,0,'ce71177f8bc5484a9d1e64445e95d531');
INSERT INTO "latest_metrics" VALUES('fair_nodes_mean',6.71785714285714306024e+01,1797727363755,0,0,'ce71177f8bc5484a9d1e64445e95d531');
INSERT INTO "latest_metrics" VALUES('iterations_mean',306.0,1797727363755,0,0,'ce71177f8bc5484a9d1e64445e95d531');
INSERT INTO "latest_metrics" VALUES('branching_time_mean',2.95178571428571364862e-03,1797727363755,0,0,'ce71177f8bc5484a9d1e64445e95d531');
INSERT INTO "latest_metrics" VALUES('time_without_branching_mean',1.80062308928571820909e-02,1797727363755,0,0,'ce71177f8bc5484a9d1e64445e95d531');
INSERT INTO "latest_metrics" VALUES('time_par10',2.09580166071428979079e-02,1797727363755,0,0,'ce71177f8bc5484a9d1e64445e95d531');
INSERT INTO "latest_metrics" VALUES('primal_dual_integral_mean',1.76460509969658563278e-01,1797727363755,0,0,'ce71177f8bc5484a9d1e64445e95d531');
INSERT INTO "latest_metrics" VALUES('root_share',5.97499153345627198596e-01,1797727363755,0,0,'ce71177f8bc5484a9d1e64445e95d531');
INSERT INTO "latest_metrics" VALUES('time_ratio_low',1.0,1797727363755,0,0,'ce71177f8bc5484a9d1e64445e95d531');
INSERT INTO "latest_metrics" VALUES('time_ratio_high',1.0,1797727363755,0,0,'ce71177f8bc5484a9d1e64445e95d531');
INSERT INTO "latest_metrics" VALUES('nodes_ratio',1.0,1797727363755,0,0,'ce71177f8bc5484a9d1e64445e95d531');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_low',1.0,1797727363755,0,0,'ce71177f8bc5484a9d1e64445e95d531');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_high',1.0,1797727363755,0,0,'ce71177f8bc5484a9d1e64445e95d531');
INSERT INTO "latest_metrics" VALUES('iterations_ratio',1.0,1797727363755,0,0,'ce71177f8bc5484a9d1e64445e95d531');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_low',1.0,1797727363755,0,0,'ce71177f8bc5484a9d1e64445e95d531');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_high',1.0,1797727363755,0,0,'ce71177f8bc5484a9d1e64445e95d531');
INSERT INTO "latest_metrics" VALUES('time_ratio',0.996176490661137,1797727363825,0,0,'c7a76b988e084427a0438cf30ca728a7');
INSERT INTO "latest_metrics" VALUES('solved',28.0,1797727363825,0,0,'c7a76b988e084427a0438cf30ca728a7');
INSERT INTO "latest_metrics" VALUES('failed',0.0,1797727363825,0,0,'c7a76b988e084427a0438cf30ca728a7');
INSERT INTO "latest_metrics" VALUES('trials',28.0,1797727363825,0,0,'c7a76b988e084427a0438cf30ca728a7');
INSERT INTO "latest_metrics" VALUES('instances',3.0,1797727363825,0,0,'c7a76b988e084427a0438cf30ca728a7');
INSERT INTO "latest_metrics" VALUES('time_sgm',2.0871692747422603692e-02,1797727363825,0,0,'c7a76b988e084427a0438cf30ca728a7');
INSERT INTO "latest_metrics" VALUES('nodes_sgm',5.69106281757500838142e+01,1797727363825,0,0,'c7a76b988e084427a0438cf30ca728a7');
INSERT INTO "latest_metrics" VALUES('fair_nodes_sgm',5.69106281757500838142e+01,1797727363825,0,0,'c7a76b988e084427a0438cf30ca728a7');
INSERT INTO "latest_metrics" VALUES('iterations_sgm',2.0731094056709960683e+02,1797727363825,0,0,'c7a76b988e084427a0438cf30ca728a7');
INSERT INTO "latest_metrics" VALUES('branching_time_sgm',4.38213468589170287645e-05,1797727363825,0,0,'c7a76b988e084427a0438cf30ca728a7');
INSERT INTO "latest_metrics" VALUES('time_without_branching_sgm',2.08278947889295913686e-02,1797727363825,0,0,'c7a76b988e084427a0438cf30ca728a7');
INSERT INTO "latest_metrics" VALUES('time_mean',2.08762544285713107228e-02,1797727363825,0,0,'c7a76b988e084427a0438cf30ca728a7');
INSERT INTO "latest_metrics" VALUES('nodes_mean',6.0464285714285715299e+01,1797727363825,0,0,'c7a76b988e084427a0438cf30ca728a7');
INSERT INTO "latest_metrics" VALUES('fair_nodes_mean',6.0464285714285715299e+01,1797727363825,0,0,'c7a76b988e084427a0438cf30ca728a7');
INSERT INTO "latest_metrics" VALUES('iterations_mean',2.11357142857142861198e+02,1797727363825,0,0,'c7a76b988e084427a0438cf30ca728a7');
INSERT INTO "latest_metrics" VALUES('branching_time_mean',4.38214285714285552934e-05,1797727363825,0,0,'c7a76b988e084427a0438cf30ca728a7');
INSERT INTO "latest_metrics" VALUES('time_without_branching_mean',2.08324329999998829332e-02,1797727363825,0,0,'c7a76b988e084427a0438cf30ca728a7');
INSERT INTO "latest_metrics" VALUES('time_par10',2.08762544285713107228e-02,1797727363825,0,0,'c7a76b988e084427a0438cf30ca728a7');
INSERT INTO "latest_metrics" VALUES('primal_dual_integral_mean',1.63395482185863777369e-01,1797727363825,0,0,'c7a76b988e084427a0438cf30ca728a7');
INSERT INTO "latest_metrics" VALUES('root_share',5.999577572005855286e-01,1797727363825,0,0,'c7a76b988e084427a0438cf30ca728a7');
INSERT INTO "latest_metrics" VALUES('time_ratio_low',9.52472024748028056606e-01,1797727363825,0,0,'c7a76b988e084427a0438cf30ca728a7');
INSERT INTO "latest_metrics" VALUES('time_ratio_high',1.04188634916439015754e+00,1797727363825,0,0,'c7a76b988e084427a0438cf30ca728a7');
INSERT INTO "latest_metrics" VALUES('p_value',1.0,1797727363825,0,0,'c7a76b988e084427a0438cf30ca728a7');
INSERT INTO "latest_metrics" VALUES('nodes_ratio',1.7932586723954471175e+00,1797727363825,0,0,'c7a76b988e084427a0438cf30ca728a7');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_low',1.43202032409788859723e+00,1797727363825,0,0,'c7a76b988e084427a0438cf30ca728a7');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_high',2.2456222247734403119e+00,1797727363825,0,0,'c7a76b988e084427a0438cf30ca728a7');
INSERT INTO "latest_metrics" VALUES('nodes_p_value',0.5,1797727363825,0,0,'c7a76b988e084427a0438cf30ca728a7');
INSERT INTO "latest_metrics" VALUES('iterations_ratio',6.94255749983175074468e-01,1797727363825,0,0,'c7a76b988e084427a0438cf30ca728a7');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_low',5.7441518020394710664e-01,1797727363825,0,0,'c7a76b988e084427a0438cf30ca728a7');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_high',8.39098726836517760929e-01,1797727363825,0,0,'c7a76b988e084427a0438cf30ca728a7');
INSERT INTO "latest_metrics" VALUES('iterations_p_value',0.5,1797727363825,0,0,'c7a76b988e084427a0438cf30ca728a7');
INSERT INTO "latest_metrics" VALUES('time_ratio',1.00524555566822937358e+00,1797727363892,0,0,'048d819344ed4d0eb9df67b3e2917af6');
INSERT INTO "latest_metrics" VALUES('solved',28.0,1797727363892,0,0,'048d819344ed4d0eb9df67b3e2917af6');
INSERT INTO "latest_metrics" VALUES('failed',0.0,1797727363892,0,0,'048d819344ed4d0eb9df67b3e2917af6');
INSERT INTO "latest_metrics" VALUES('trials',28.0,1797727363892,0,0,'048d819344ed4d0eb9df67b3e2917af6');
INSERT INTO "latest_metrics" VALUES('instances',3.0,1797727363892,0,0,'048d819344ed4d0eb9df67b3e2917af6');
INSERT INTO "latest_metrics" VALUES('time_sgm',2.10617060032150665849e-02,1797727363892,0,0,'048d819344ed4d0eb9df67b3e2917af6');
INSERT INTO "latest_metrics" VALUES('nodes_sgm',4.51167347846400801358e+01,1797727363892,0,0,'048d819344ed4d0eb9df67b3e2917af6');
INSERT INTO "latest_metrics" VALUES('fair_nodes_sgm',5.29858871726491571525e+01,1797727363892,0,0,'048d819344ed4d0eb9df67b3e2917af6');
INSERT INTO "latest_metrics" VALUES('iterations_sgm',2.38921259418411239031e+02,1797727363892,0,0,'048d819344ed4d0eb9df67b3e2917af6');
INSERT INTO "latest_metrics" VALUES('branching_time_sgm',1.18732372187863662212e-03,1797727363892,0,0,'048d819344ed4d0eb9df67b3e2917af6');
INSERT INTO "latest_metrics" VALUES('time_without_branching_sgm',1.98743171321302605769e-02,1797727363892,0,0,'048d819344ed4d0eb9df67b3e2917af6');
INSERT INTO "latest_metrics" VALUES('time_mean',2.10680773214285861627e-02,1797727363892,0,0,'048d819344ed4d0eb9df67b3e2917af6');
INSERT INTO "latest_metrics" VALUES('nodes_mean',4.63214285714285693967e+01,1797727363892,0,0,'048d819344ed4d0eb9df67b3e2917af6');
INSERT INTO "latest_metrics" VALUES('fair_nodes_mean',5.5464285714285715299e+01,1797727363892,0,0,'048d819344ed4d0eb9df67b3e2917af6');
INSERT INTO "latest_metrics" VALUES('iterations_mean',2.47892857142857138798e+02,1797727363892,0,0,'048d819344ed4d0eb9df67b3e2917af6');
INSERT INTO "latest_metrics" VALUES('branching_time_mean',1.18764285714285694646e-03,1797727363892,0,0,'048d819344ed4d0eb9df67b3e2917af6');
INSERT INTO "latest_metrics" VALUES('time_without_branching_mean',1.9880434464285726831e-02,1797727363892,0,0,'048d819344ed4d0eb9df67b3e2917af6');
INSERT INTO "latest_metrics" VALUES('time_par10',2.10680773214285861627e-02,1797727363892,0,0,'048d819344ed4d0eb9df67b3e2917af6');
INSERT INTO "latest_metrics" VALUES('primal_dual_integral_mean',1.58676239814726782739e-01,1797727363892,0,0,'048d819344ed4d0eb9df67b3e2917af6');
INSERT INTO "latest_metrics" VALUES('root_share',5.98855278957801107075e-01,1797727363892,0,0,'048d819344ed4d0eb9df67b3e2917af6');
INSERT INTO "latest_metrics" VALUES('time_ratio_low',9.42630789098341748122e-01,1797727363892,0,0,'048d819344ed4d0eb9df67b3e2917af6');
INSERT INTO "latest_metrics" VALUES('time_ratio_high',1.07201954240994234979e+00,1797727363892,0,0,'048d819344ed4d0eb9df67b3e2917af6');
INSERT INTO "latest_metrics" VALUES('p_value',1.0,1797727363892,0,0,'048d819344ed4d0eb9df67b3e2917af6');
INSERT INTO "latest_metrics" VALUES('nodes_ratio',1.42163210135142414891e+00,1797727363892,0,0,'048d819344ed4d0eb9df67b3e2917af6');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_low',7.28252822811696787219e-01,1797727363892,0,0,'048d819344ed4d0eb9df67b3e2917af6');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_high',2.77518708927194124314e+00,1797727363892,0,0,'048d819344ed4d0eb9df67b3e2917af6');
INSERT INTO "latest_metrics" VALUES('nodes_p_value',0.5,1797727363892,0,0,'048d819344ed4d0eb9df67b3e2917af6');
INSERT INTO "latest_metrics" VALUES('iterations_ratio',0.800114348479194,1797727363892,0,0,'048d819344ed4d0eb9df67b3e2917af6');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_low',6.55366049602936873164e-01,1797727363892,0,0,'048d819344ed4d0eb9df67b3e2917af6');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_high',9.76832673938707873872e-01,1797727363892,0,0,'048d819344ed4d0eb9df67b3e2917af6');
INSERT INTO "latest_metrics" VALUES('iterations_p_value',0.5,1797727363892,0,0,'048d819344ed4d0eb9df67b3e2917af6');
INSERT INTO "latest_metrics" VALUES('solved',28.0,1797727364035,0,0,'e825b6c1a17e435395370bb3738a6369');
INSERT INTO "latest_metrics" VALUES('failed',0.0,1797727364035,0,0,'e825b6c1a17e435395370bb3738a6369');
INSERT INTO "latest_metrics" VALUES('trials',28.0,1797727364035,0,0,'e825b6c1a17e435395370bb3738a6369');
INSERT INTO "latest_metrics" VALUES('instances',3.0,1797727364035,0,0,'e825b6c1a17e435395370bb3738a6369');
INSERT INTO "latest_metrics" VALUES('time_sgm',2.10617060032150665849e-02,1797727364035,0,0,'e825b6c1a17e435395370bb3738a6369');
INSERT INTO "latest_metrics" VALUES('nodes_sgm',4.51167347846400801358e+01,1797727364035,0,0,'e825b6c1a17e435395370bb3738a6369');
INSERT INTO "latest_metrics" VALUES('fair_nodes_sgm',5.29858871726491571525e+01,1797727364035,0,0,'e825b6c1a17e435395370bb3738a6369');
INSERT INTO "latest_metrics" VALUES('iterations_sgm',2.38921259418411239031e+02,1797727364035,0,0,'e825b6c1a17e435395370bb3738a6369');
INSERT INTO "latest_metrics" VALUES('branching_time_sgm',1.18732372187863662212e-03,1797727364035,0,0,'e825b6c1a17e435395370bb3738a6369');
INSERT INTO "latest_metrics" VALUES('time_without_branching_sgm',1.98743171321302605769e-02,1797727364035,0,0,'e825b6c1a17e435395370bb3738a6369');
INSERT INTO "latest_metrics" VALUES('time_mean',2.10680773214285861627e-02,1797727364035,0,0,'e825b6c1a17e435395370bb3738a6369');
INSERT INTO "latest_metrics" VALUES('nodes_mean',4.63214285714285693967e+01,1797727364035,0,0,'e825b6c1a17e435395370bb3738a6369');
INSERT INTO "latest_metrics" VALUES('fair_nodes_mean',5.5464285714285715299e+01,1797727364035,0,0,'e825b6c1a17e435395370bb3738a6369');
INSERT INTO "latest_metrics" VALUES('iterations_mean',2.47892857142857138798e+02,1797727364035,0,0,'e825b6c1a17e435395370bb3738a6369');
INSERT INTO "latest_metrics" VALUES('branching_time_mean',1.18764285714285694646e-03,1797727364035,0,0,'e825b6c1a17e435395370bb3738a6369');
INSERT INTO "latest_metrics" VALUES('time_without_branching_mean',1.9880434464285726831e-02,1797727364035,0,0,'e825b6c1a17e435395370bb3738a6369');
INSERT INTO "latest_metrics" VALUES('time_par10',2.10680773214285861627e-02,1797727364035,0,0,'e825b6c1a17e435395370bb3738a6369');
INSERT INTO "latest_metrics" VALUES('primal_dual_integral_mean',1.58676239814726782739e-01,1797727364035,0,0,'e825b6c1a17e435395370bb3738a6369');
INSERT INTO "latest_metrics" VALUES('root_share',5.98855278957801107075e-01,1797727364035,0,0,'e825b6c1a17e435395370bb3738a6369');
INSERT INTO "latest_metrics" VALUES('time_ratio',1.00524555566822937358e+00,1797727364035,0,0,'e825b6c1a17e435395370bb3738a6369');
INSERT INTO "latest_metrics" VALUES('time_ratio_low',9.42630789098341748122e-01,1797727364035,0,0,'e825b6c1a17e435395370bb3738a6369');
INSERT INTO "latest_metrics" VALUES('time_ratio_high',1.07201954240994234979e+00,1797727364035,0,0,'e825b6c1a17e435395370bb3738a6369');
INSERT INTO "latest_metrics" VALUES('p_value',1.0,1797727364035,0,0,'e825b6c1a17e435395370bb3738a6369');
INSERT INTO "latest_metrics" VALUES('nodes_ratio',1.42163210135142414891e+00,1797727364035,0,0,'e825b6c1a17e435395370bb3738a6369');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_low',7.28252822811696787219e-01,1797727364035,0,0,'e825b6c1a17e435395370bb3738a6369');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_high',2.77518708927194124314e+00,1797727364035,0,0,'e825b6c1a17e435395370bb3738a6369');
INSERT INTO "latest_metrics" VALUES('nodes_p_value',0.5,1797727364035,0,0,'e825b6c1a17e435395370bb3738a6369');
INSERT INTO "latest_metrics" VALUES('iterations_ratio',0.800114348479194,1797727364035,0,0,'e825b6c1a17e435395370bb3738a6369');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_low',6.55366049602936873164e-01,1797727364035,0,0,'e825b6c1a17e435395370bb3738a6369');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_high',9.76832673938707873872e-01,1797727364035,0,0,'e825b6c1a17e435395370bb3738a6369');
INSERT INTO "latest_metrics" VALUES('iterations_p_value',0.5,1797727364035,0,0,'e825b6c1a17e435395370bb3738a6369');
INSERT INTO "latest_metrics" VALUES('fitness_best',8.88198398413910572557e-01,1797727371812,3,0,'bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "latest_metrics" VALUES('fitness_median',0.945238183198362,1797727371812,3,0,'bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "latest_metrics" VALUES('time_ratio',1.0,1797727373246,0,0,'7a89d908a2a34071bf54cfbea981926f');
INSERT INTO "latest_metrics" VALUES('solved',2.0,1797727373246,0,0,'7a89d908a2a34071bf54cfbea981926f');
INSERT INTO "latest_metrics" VALUES('failed',0.0,1797727373246,0,0,'7a89d908a2a34071bf54cfbea981926f');
INSERT INTO "latest_metrics" VALUES('trials',2.0,1797727373246,0,0,'7a89d908a2a34071bf54cfbea981926f');
INSERT INTO "latest_metrics" VALUES('instances',2.0,1797727373246,0,0,'7a89d908a2a34071bf54cfbea981926f');
INSERT INTO "latest_metrics" VALUES('time_sgm',1.25487303796261912003e-01,1797727373246,0,0,'7a89d908a2a34071bf54cfbea981926f');
INSERT INTO "latest_metrics" VALUES('nodes_sgm',1.83243369873328390447e+02,1797727373246,0,0,'7a89d908a2a34071bf54cfbea981926f');
INSERT INTO "latest_metrics" VALUES('fair_nodes_sgm',2.85013559010429219139e+02,1797727373246,0,0,'7a89d908a2a34071bf54cfbea981926f');
INSERT INTO "latest_metrics" VALUES('iterations_sgm',2.43991653406169962188e+03,1797727373246,0,0,'7a89d908a2a34071bf54cfbea981926f');
INSERT INTO "latest_metrics" VALUES('branching_time_sgm',2.22761735431379961913e-02,1797727373246,0,0,'7a89d908a2a34071bf54cfbea981926f');
INSERT INTO "latest_metrics" VALUES('time_without_branching_sgm',1.03115869910510415952e-01,1797727373246,0,0,'7a89d908a2a34071bf54cfbea981926f');
INSERT INTO "latest_metrics" VALUES('time_mean',1.25741197000000193284e-01,1797727373246,0,0,'7a89d908a2a34071bf54cfbea981926f');
INSERT INTO "latest_metrics" VALUES('nodes_mean',218.0,1797727373246,0,0,'7a89d908a2a34071bf54cfbea981926f');
INSERT INTO "latest_metrics" VALUES('fair_nodes_mean',307.0,1797727373246,0,0,'7a89d908a2a34071bf54cfbea981926f');
INSERT INTO "latest_metrics" VALUES('iterations_mean',2449.0,1797727373246,0,0,'7a89d908a2a34071bf54cfbea981926f');
INSERT INTO "latest_metrics" VALUES('branching_time_mean',2.22824999999999967537e-02,1797727373246,0,0,'7a89d908a2a34071bf54cfbea981926f');
INSERT INTO "latest_metrics" VALUES('time_without_branching_mean',1.03458697000000182653e-01,1797727373246,0,0,'7a89d908a2a34071bf54cfbea981926f');
INSERT INTO "latest_metrics" VALUES('time_par10',1.25741197000000193284e-01,1797727373246,0,0,'7a89d908a2a34071bf54cfbea981926f');
INSERT INTO "latest_metrics" VALUES('primal_dual_integral_mean',6.16843205405278816044e-01,1797727373246,0,0,'7a89d908a2a34071bf54cfbea981926f');
INSERT INTO "latest_metrics" VALUES('root_share',4.08563670663957934081e-01,1797727373246,0,0,'7a89d908a2a34071bf54cfbea981926f');
INSERT INTO "latest_metrics" VALUES('time_ratio_low',1.0,1797727373246,0,0,'7a89d908a2a34071bf54cfbea981926f');
INSERT INTO "latest_metrics" VALUES('time_ratio_high',1.0,1797727373246,0,0,'7a89d908a2a34071bf54cfbea981926f');
INSERT INTO "latest_metrics" VALUES('nodes_ratio',1.0,1797727373246,0,0,'7a89d908a2a34071bf54cfbea981926f');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_low',1.0,1797727373246,0,0,'7a89d908a2a34071bf54cfbea981926f');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_high',1.0,1797727373246,0,0,'7a89d908a2a34071bf54cfbea981926f');
INSERT INTO "latest_metrics" VALUES('iterations_ratio',1.0,1797727373246,0,0,'7a89d908a2a34071bf54cfbea981926f');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_low',1.0,1797727373246,0,0,'7a89d908a2a34071bf54cfbea981926f');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_high',1.0,1797727373246,0,0,'7a89d908a2a34071bf54cfbea981926f');
INSERT INTO "latest_metrics" VALUES('time_ratio',1.4580856474169616721e+00,1797727373300,0,0,'3302b5e672ff424f9204ae0eb4c460d1');
INSERT INTO "latest_metrics" VALUES('solved',2.0,1797727373300,0,0,'3302b5e672ff424f9204ae0eb4c460d1');
INSERT INTO "latest_metrics" VALUES('failed',0.0,1797727373300,0,0,'3302b5e672ff424f9204ae0eb4c460d1');
INSERT INTO "latest_metrics" VALUES('trials',2.0,1797727373300,0,0,'3302b5e672ff424f9204ae0eb4c460d1');
INSERT INTO "latest_metrics" VALUES('instances',2.0,1797727373300,0,0,'3302b5e672ff424f9204ae0eb4c460d1');
INSERT INTO "latest_metrics" VALUES('time_sgm',1.82971236598381492566e-01,1797727373300,0,0,'3302b5e672ff424f9204ae0eb4c460d1');
INSERT INTO "latest_metrics" VALUES('nodes_sgm',2.86135104302073727932e+02,1797727373300,0,0,'3302b5e672ff424f9204ae0eb4c460d1');
INSERT INTO "latest_metrics" VALUES('fair_nodes_sgm',2.86135104302073727932e+02,1797727373300,0,0,'3302b5e672ff424f9204ae0eb4c460d1');
INSERT INTO "latest_metrics" VALUES('iterations_sgm',1.76585047632440250708e+03,1797727373300,0,0,'3302b5e672ff424f9204ae0eb4c460d1');
INSERT INTO "latest_metrics" VALUES('branching_time_sgm',1.54899604562531837716e-03,1797727373300,0,0,'3302b5e672ff424f9204ae0eb4c460d1');
INSERT INTO "latest_metrics" VALUES('time_without_branching_sgm',1.81423940630301400167e-01,1797727373300,0,0,'3302b5e672ff424f9204ae0eb4c460d1');
INSERT INTO "latest_metrics" VALUES('time_mean',1.83320293000000189564e-01,1797727373300,0,0,'3302b5e672ff424f9204ae0eb4c460d1');
INSERT INTO "latest_metrics" VALUES('nodes_mean',335.0,1797727373300,0,0,'3302b5e672ff424f9204ae0eb4c460d1');
INSERT INTO "latest_metrics" VALUES('fair_nodes_mean',335.0,1797727373300,0,0,'3302b5e672ff424f9204ae0eb4c460d1');
INSERT INTO "latest_metrics" VALUES('iterations_mean',1829.5,1797727373300,0,0,'3302b5e672ff424f9204ae0eb4c460d1');
INSERT INTO "latest_metrics" VALUES('branching_time_mean',0.001549,1797727373300,0,0,'3302b5e672ff424f9204ae0eb4c460d1');
INSERT INTO "latest_metrics" VALUES('time_without_branching_mean',1.81771293000000194739e-01,1797727373300,0,0,'3302b5e672ff424f9204ae0eb4c460d1');
INSERT INTO "latest_metrics" VALUES('time_par10',1.83320293000000189564e-01,1797727373300,0,0,'3302b5e672ff424f9204ae0eb4c460d1');
INSERT INTO "latest_metrics" VALUES('primal_dual_integral_mean',7.05109967489921274363e-01,1797727373300,0,0,'3302b5e672ff424f9204ae0eb4c460d1');
INSERT INTO "latest_metrics" VALUES('root_share',2.75802843060043212375e-01,1797727373300,0,0,'3302b5e672ff424f9204ae0eb4c460d1');
INSERT INTO "latest_metrics" VALUES('time_ratio_low',9.53269674812631473415e-01,1797727373300,0,0,'3302b5e672ff424f9204ae0eb4c460d1');
INSERT INTO "latest_metrics" VALUES('time_ratio_high',2.23023328170091694744e+00,1797727373300,0,0,'3302b5e672ff424f9204ae0eb4c460d1');
INSERT INTO "latest_metrics" VALUES('p_value',0.5,1797727373300,0,0,'3302b5e672ff424f9204ae0eb4c460d1');
INSERT INTO "latest_metrics" VALUES('nodes_ratio',1.56150317744031807976e+00,1797727373300,0,0,'3302b5e672ff424f9204ae0eb4c460d1');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_low',9.79320243833708303782e-01,1797727373300,0,0,'3302b5e672ff424f9204ae0eb4c460d1');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_high',2.48978022103486651417e+00,1797727373300,0,0,'3302b5e672ff424f9204ae0eb4c460d1');
INSERT INTO "latest_metrics" VALUES('nodes_p_value',0.5,1797727373300,0,0,'3302b5e672ff424f9204ae0eb4c460d1');
INSERT INTO "latest_metrics" VALUES('iterations_ratio',7.23733968630809076927e-01,1797727373300,0,0,'3302b5e672ff424f9204ae0eb4c460d1');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_low',0.0670749857306334,1797727373300,0,0,'3302b5e672ff424f9204ae0eb4c460d1');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_high',7.80903419724298597515e+00,1797727373300,0,0,'3302b5e672ff424f9204ae0eb4c460d1');
INSERT INTO "latest_metrics" VALUES('iterations_p_value',0.5,1797727373300,0,0,'3302b5e672ff424f9204ae0eb4c460d1');
INSERT INTO "latest_metrics" VALUES('solved',2.0,1797727373405,0,0,'bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "latest_metrics" VALUES('failed',0.0,1797727373405,0,0,'bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "latest_metrics" VALUES('trials',2.0,1797727373405,0,0,'bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "latest_metrics" VALUES('instances',2.0,1797727373405,0,0,'bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "latest_metrics" VALUES('time_sgm',1.82971236598381492566e-01,1797727373405,0,0,'bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "latest_metrics" VALUES('nodes_sgm',2.86135104302073727932e+02,1797727373405,0,0,'bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "latest_metrics" VALUES('fair_nodes_sgm',2.86135104302073727932e+02,1797727373405,0,0,'bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "latest_metrics" VALUES('iterations_sgm',1.76585047632440250708e+03,1797727373405,0,0,'bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "latest_metrics" VALUES('branching_time_sgm',1.54899604562531837716e-03,1797727373405,0,0,'bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "latest_metrics" VALUES('time_without_branching_sgm',1.81423940630301400167e-01,1797727373405,0,0,'bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "latest_metrics" VALUES('time_mean',1.83320293000000189564e-01,1797727373405,0,0,'bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "latest_metrics" VALUES('nodes_mean',335.0,1797727373405,0,0,'bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "latest_metrics" VALUES('fair_nodes_mean',335.0,1797727373405,0,0,'bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "latest_metrics" VALUES('iterations_mean',1829.5,1797727373405,0,0,'bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "latest_metrics" VALUES('branching_time_mean',0.001549,1797727373405,0,0,'bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "latest_metrics" VALUES('time_without_branching_mean',1.81771293000000194739e-01,1797727373405,0,0,'bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "latest_metrics" VALUES('time_par10',1.83320293000000189564e-01,1797727373405,0,0,'bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "latest_metrics" VALUES('primal_dual_integral_mean',7.05109967489921274363e-01,1797727373405,0,0,'bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "latest_metrics" VALUES('root_share',2.75802843060043212375e-01,1797727373405,0,0,'bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "latest_metrics" VALUES('time_ratio',1.4580856474169616721e+00,1797727373405,0,0,'bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "latest_metrics" VALUES('time_ratio_low',9.53269674812631473415e-01,1797727373405,0,0,'bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "latest_metrics" VALUES('time_ratio_high',2.23023328170091694744e+00,1797727373405,0,0,'bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "latest_metrics" VALUES('p_value',0.5,1797727373405,0,0,'bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "latest_metrics" VALUES('nodes_ratio',1.56150317744031807976e+00,1797727373405,0,0,'bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_low',9.79320243833708303782e-01,1797727373405,0,0,'bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_high',2.48978022103486651417e+00,1797727373405,0,0,'bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "latest_metrics" VALUES('nodes_p_value',0.5,1797727373405,0,0,'bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "latest_metrics" VALUES('iterations_ratio',7.23733968630809076927e-01,1797727373405,0,0,'bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_low',0.0670749857306334,1797727373405,0,0,'bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_high',7.80903419724298597515e+00,1797727373405,0,0,'bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "latest_metrics" VALUES('iterations_p_value',0.5,1797727373405,0,0,'bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "latest_metrics" VALUES('time_ratio',1.0,1797727380133,0,0,'0bfb33f430094c0e92b7379165d3b6bc');
INSERT INTO "latest_metrics" VALUES('solved',3.0,1797727380133,0,0,'0bfb33f430094c0e92b7379165d3b6bc');
INSERT INTO "latest_metrics" VALUES('failed',0.0,1797727380133,0,0,'0bfb33f430094c0e92b7379165d3b6bc');
INSERT INTO "latest_metrics" VALUES('trials',3.0,1797727380133,0,0,'0bfb33f430094c0e92b7379165d3b6bc');
INSERT INTO "latest_metrics" VALUES('instances',3.0,1797727380133,0,0,'0bfb33f430094c0e92b7379165d3b6bc');
INSERT INTO "latest_metrics" VALUES('time_sgm',3.17428429406536732892e-02,1797727380133,0,0,'0bfb33f430094c0e92b7379165d3b6bc');
INSERT INTO "latest_metrics" VALUES('nodes_sgm',4.13467338190364941397e+01,1797727380133,0,0,'0bfb33f430094c0e92b7379165d3b6bc');
INSERT INTO "latest_metrics" VALUES('fair_nodes_sgm',7.55974061723131569596e+01,1797727380133,0,0,'0bfb33f430094c0e92b7379165d3b6bc');
INSERT INTO "latest_metrics" VALUES('iterations_sgm',3.21885700871688072775e+02,1797727380133,0,0,'0bfb33f430094c0e92b7379165d3b6bc');
INSERT INTO "latest_metrics" VALUES('branching_time_sgm',1.21093453883621346434e-02,1797727380133,0,0,'0bfb33f430094c0e92b7379165d3b6bc');
INSERT INTO "latest_metrics" VALUES('time_without_branching_sgm',1.96433781935715576216e-02,1797727380133,0,0,'0bfb33f430094c0e92b7379165d3b6bc');
INSERT INTO "latest_metrics" VALUES('time_mean',3.17897203333332711849e-02,1797727380133,0,0,'0bfb33f430094c0e92b7379165d3b6bc');
INSERT INTO "latest_metrics" VALUES('nodes_mean',57.0,1797727380133,0,0,'0bfb33f430094c0e92b7379165d3b6bc');
INSERT INTO "latest_metrics" VALUES('fair_nodes_mean',9.63333333333333285963e+01,1797727380133,0,0,'0bfb33f430094c0e92b7379165d3b6bc');
INSERT INTO "latest_metrics" VALUES('iterations_mean',359.0,1797727380133,0,0,'0bfb33f430094c0e92b7379165d3b6bc');
INSERT INTO "latest_metrics" VALUES('branching_time_mean',1.21449999999999978111e-02,1797727380133,0,0,'0bfb33f430094c0e92b7379165d3b6bc');
INSERT INTO "latest_metrics" VALUES('time_without_branching_mean',1.9644720333333271639e-02,1797727380133,0,0,'0bfb33f430094c0e92b7379165d3b6bc');
INSERT INTO "latest_metrics" VALUES('time_par10',3.17897203333332711849e-02,1797727380133,0,0,'0bfb33f430094c0e92b7379165d3b6bc');
INSERT INTO "latest_metrics" VALUES('primal_dual_integral_mean',3.66396095358209328285e-01,1797727380133,0,0,'0bfb33f430094c0e92b7379165d3b6bc');
INSERT INTO "latest_metrics" VALUES('root_share',4.88406939010397889155e-01,1797727380133,0,0,'0bfb33f430094c0e92b7379165d3b6bc');
INSERT INTO "latest_metrics" VALUES('time_ratio_low',1.0,1797727380133,0,0,'0bfb33f430094c0e92b7379165d3b6bc');
INSERT INTO "latest_metrics" VALUES('time_ratio_high',1.0,1797727380133,0,0,'0bfb33f430094c0e92b7379165d3b6bc');
INSERT INTO "latest_metrics" VALUES('nodes_ratio',1.0,1797727380133,0,0,'0bfb33f430094c0e92b7379165d3b6bc');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_low',1.0,1797727380133,0,0,'0bfb33f430094c0e92b7379165d3b6bc');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_high',1.0,1797727380133,0,0,'0bfb33f430094c0e92b7379165d3b6bc');
INSERT INTO "latest_metrics" VALUES('iterations_ratio',1.0,1797727380133,0,0,'0bfb33f430094c0e92b7379165d3b6bc');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_low',1.0,1797727380133,0,0,'0bfb33f430094c0e92b7379165d3b6bc');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_high',1.0,1797727380133,0,0,'0bfb33f430094c0e92b7379165d3b6bc');
INSERT INTO "latest_metrics" VALUES('time_ratio',8.9753641854652921328e-01,1797727380222,0,0,'5737dbce338048919558b27de5d51add');
INSERT INTO "latest_metrics" VALUES('solved',3.0,1797727380222,0,0,'5737dbce338048919558b27de5d51add');
INSERT INTO "latest_metrics" VALUES('failed',0.0,1797727380222,0,0,'5737dbce338048919558b27de5d51add');
INSERT INTO "latest_metrics" VALUES('trials',3.0,1797727380222,0,0,'5737dbce338048919558b27de5d51add');
INSERT INTO "latest_metrics" VALUES('instances',3.0,1797727380222,0,0,'5737dbce338048919558b27de5d51add');
INSERT INTO "latest_metrics" VALUES('time_sgm',2.84903575674392769978e-02,1797727380222,0,0,'5737dbce338048919558b27de5d51add');
INSERT INTO "latest_metrics" VALUES('nodes_sgm',7.35795314769435435673e+01,1797727380222,0,0,'5737dbce338048919558b27de5d51add');
INSERT INTO "latest_metrics" VALUES('fair_nodes_sgm',7.35795314769435435673e+01,1797727380222,0,0,'5737dbce338048919558b27de5d51add');
INSERT INTO "latest_metrics" VALUES('iterations_sgm',2.2719710549345114713e+02,1797727380222,0,0,'5737dbce338048919558b27de5d51add');
INSERT INTO "latest_metrics" VALUES('branching_time_sgm',1.10264499104805965314e-03,1797727380222,0,0,'5737dbce338048919558b27de5d51add');
INSERT INTO "latest_metrics" VALUES('time_without_branching_sgm',2.73870688822009968055e-02,1797727380222,0,0,'5737dbce338048919558b27de5d51add');
INSERT INTO "latest_metrics" VALUES('time_mean',2.84946286666666707965e-02,1797727380222,0,0,'5737dbce338048919558b27de5d51add');
INSERT INTO "latest_metrics" VALUES('nodes_mean',9.06666666666666714018e+01,1797727380222,0,0,'5737dbce338048919558b27de5d51add');
INSERT INTO "latest_metrics" VALUES('fair_nodes_mean',9.06666666666666714018e+01,1797727380222,0,0,'5737dbce338048919558b27de5d51add');
INSERT INTO "latest_metrics" VALUES('iterations_mean',244.0,1797727380222,0,0,'5737dbce338048919558b27de5d51add');
INSERT INTO "latest_metrics" VALUES('branching_time_mean',1.10266666666666672547e-03,1797727380222,0,0,'5737dbce338048919558b27de5d51add');
INSERT INTO "latest_metrics" VALUES('time_without_branching_mean',2.73919620000000058057e-02,1797727380222,0,0,'5737dbce338048919558b27de5d51add');
INSERT INTO "latest_metrics" VALUES('time_par10',2.84946286666666707965e-02,1797727380222,0,0,'5737dbce338048919558b27de5d51add');
INSERT INTO "latest_metrics" VALUES('primal_dual_integral_mean',3.1703325195828074845e-01,1797727380222,0,0,'5737dbce338048919558b27de5d51add');
INSERT INTO "latest_metrics" VALUES('root_share',0.466952882792442,1797727380222,0,0,'5737dbce338048919558b27de5d51add');
INSERT INTO "latest_metrics" VALUES('time_ratio_low',4.50582111525228812265e-01,1797727380222,0,0,'5737dbce338048919558b27de5d51add');
INSERT INTO "latest_metrics" VALUES('time_ratio_high',1.78784643689128208698e+00,1797727380222,0,0,'5737dbce338048919558b27de5d51add');
INSERT INTO "latest_metrics" VALUES('p_value',1.0,1797727380222,0,0,'5737dbce338048919558b27de5d51add');
INSERT INTO "latest_metrics" VALUES('nodes_ratio',1.77957300808768392741e+00,1797727380222,0,0,'5737dbce338048919558b27de5d51add');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_low',8.2801372377842152872e-01,1797727380222,0,0,'5737dbce338048919558b27de5d51add');
INSERT INTO "latest_metrics" VALUES('nodes_ratio_high',3.82467101712158719095e+00,1797727380222,0,0,'5737dbce338048919558b27de5d51add');
INSERT INTO "latest_metrics" VALUES('nodes_p_value',0.25,1797727380222,0,0,'5737dbce338048919558b27de5d51add');
INSERT INTO "latest_metrics" VALUES('iterations_ratio',7.05831619354901906859e-01,1797727380222,0,0,'5737dbce338048919558b27de5d51add');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_low',4.6394733494669748719e-01,1797727380222,0,0,'5737dbce338048919558b27de5d51add');
INSERT INTO "latest_metrics" VALUES('iterations_ratio_high',1.07382506020516443889e+00,1797727380222,0,0,'5737dbce338048919558b27de5d51add');
INSERT INTO "latest_metrics" VALUES('iterations_p_value',0.25,1797727380222,0,0,'5737dbce338048919558b27de5d51add');
CREATE TABLE logged_model_metrics (
	model_id VARCHAR(36) NOT NULL, 
	metric_name VARCHAR(500) NOT NULL, 
	metric_timestamp_ms BIGINT NOT NULL, 
	metric_step BIGINT NOT NULL, 
	metric_value FLOAT, 
	experiment_id INTEGER NOT NULL, 
	run_id VARCHAR(32) NOT NULL, 
	dataset_uuid VARCHAR(36), 
	dataset_name VARCHAR(500), 
	dataset_digest VARCHAR(36), 
	CONSTRAINT logged_model_metrics_pk PRIMARY KEY (model_id, metric_name, metric_timestamp_ms, metric_step, run_id), 
	CONSTRAINT fk_logged_model_metrics_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id), 
	CONSTRAINT fk_logged_model_metrics_model_id FOREIGN KEY(model_id) REFERENCES logged_models (model_id) ON DELETE CASCADE, 
	CONSTRAINT fk_logged_model_metrics_run_id FOREIGN KEY(run_id) REFERENCES runs (run_uuid) ON DELETE CASCADE
);
CREATE TABLE logged_model_params (
	model_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	param_key VARCHAR(255) NOT NULL, 
	param_value TEXT NOT NULL, 
	CONSTRAINT logged_model_params_pk PRIMARY KEY (model_id, param_key), 
	CONSTRAINT fk_logged_model_params_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id), 
	CONSTRAINT fk_logged_model_params_model_id FOREIGN KEY(model_id) REFERENCES logged_models (model_id) ON DELETE CASCADE
);
CREATE TABLE logged_model_tags (
	model_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	tag_key VARCHAR(255) NOT NULL, 
	tag_value TEXT NOT NULL, 
	CONSTRAINT logged_model_tags_pk PRIMARY KEY (model_id, tag_key), 
	CONSTRAINT fk_logged_model_tags_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id), 
	CONSTRAINT fk_logged_model_tags_model_id FOREIGN KEY(model_id) REFERENCES logged_models (model_id) ON DELETE CASCADE
);
CREATE TABLE logged_models (
	model_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(500) NOT NULL, 
	artifact_location VARCHAR(1000) NOT NULL, 
	creation_timestamp_ms BIGINT NOT NULL, 
	last_updated_timestamp_ms BIGINT NOT NULL, 
	status INTEGER NOT NULL, 
	lifecycle_stage VARCHAR(32), 
	model_type VARCHAR(500), 
	source_run_id VARCHAR(32), 
	status_message VARCHAR(1000), 
	CONSTRAINT logged_models_pk PRIMARY KEY (model_id), 
	CONSTRAINT logged_models_lifecycle_stage_check CHECK (lifecycle_stage IN ('active', 'deleted')), 
	CONSTRAINT fk_logged_models_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE
);
CREATE TABLE mcp_access_endpoints (
	id VARCHAR(36) NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	server_name VARCHAR(256) NOT NULL, 
	server_version VARCHAR(128), 
	server_alias VARCHAR(256), 
	url VARCHAR(2048) NOT NULL, 
	transport_type VARCHAR(32) DEFAULT 'streamable-http' NOT NULL, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL, 
	CONSTRAINT mcp_access_endpoints_pk PRIMARY KEY (id), 
	CONSTRAINT mcp_access_endpoints_server_fkey FOREIGN KEY(workspace, server_name) REFERENCES mcp_servers (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_server_aliases (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	alias VARCHAR(256) NOT NULL, 
	version VARCHAR(128) NOT NULL, 
	CONSTRAINT mcp_server_aliases_pk PRIMARY KEY (workspace, name, alias), 
	CONSTRAINT mcp_server_aliases_server_fkey FOREIGN KEY(workspace, name) REFERENCES mcp_servers (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_server_tags (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(5000), 
	CONSTRAINT mcp_server_tags_pk PRIMARY KEY (workspace, name, "key"), 
	CONSTRAINT mcp_server_tags_server_fkey FOREIGN KEY(workspace, name) REFERENCES mcp_servers (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_server_version_tags (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	version VARCHAR(128) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(5000), 
	CONSTRAINT mcp_server_version_tags_pk PRIMARY KEY (workspace, name, version, "key"), 
	CONSTRAINT mcp_server_version_tags_version_fkey FOREIGN KEY(workspace, name, version) REFERENCES mcp_server_versions (workspace, name, version) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_server_versions (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	version VARCHAR(128) NOT NULL, 
	version_major INTEGER NOT NULL, 
	version_minor INTEGER NOT NULL, 
	version_patch INTEGER NOT NULL, 
	version_prerelease_sort_key VARCHAR(512) NOT NULL, 
	server_json JSON NOT NULL, 
	status VARCHAR(20) DEFAULT 'draft' NOT NULL, 
	tools JSON, 
	source VARCHAR(512), 
	connect_options JSON, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL, 
	CONSTRAINT mcp_server_versions_pk PRIMARY KEY (workspace, name, version), 
	CONSTRAINT mcp_server_versions_server_fkey FOREIGN KEY(workspace, name) REFERENCES mcp_servers (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_servers (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	display_name VARCHAR(256), 
	description TEXT, 
	icons JSON, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL, 
	CONSTRAINT mcp_servers_pk PRIMARY KEY (workspace, name)
);
CREATE TABLE "metrics" (
	"key" VARCHAR(250) NOT NULL, 
	value FLOAT NOT NULL, 
	timestamp BIGINT NOT NULL, 
	run_uuid VARCHAR(32) NOT NULL, 
	step BIGINT DEFAULT '0' NOT NULL, 
	is_nan BOOLEAN DEFAULT '0' NOT NULL, 
	CONSTRAINT metric_pk PRIMARY KEY ("key", timestamp, step, run_uuid, value, is_nan), 
	FOREIGN KEY(run_uuid) REFERENCES runs (run_uuid), 
	CHECK (is_nan IN (0, 1))
);
INSERT INTO "metrics" VALUES('fitness_best',9.99731310944215190161e-01,1797727330055,'a6bed2df6a594826963ccd194d9336f1',1,0);
INSERT INTO "metrics" VALUES('fitness_median',1.00255365616375069492e+00,1797727330055,'a6bed2df6a594826963ccd194d9336f1',1,0);
INSERT INTO "metrics" VALUES('fitness_best',1.00015469999958850344e+00,1797727330344,'a6bed2df6a594826963ccd194d9336f1',2,0);
INSERT INTO "metrics" VALUES('fitness_median',1.00265777269011291394e+00,1797727330344,'a6bed2df6a594826963ccd194d9336f1',2,0);
INSERT INTO "metrics" VALUES('time_ratio',1.0,1797727333773,'61a96ad5e78b459a85196fa0016ae499',0,0);
INSERT INTO "metrics" VALUES('solved',14.0,1797727333773,'61a96ad5e78b459a85196fa0016ae499',0,0);
INSERT INTO "metrics" VALUES('failed',0.0,1797727333773,'61a96ad5e78b459a85196fa0016ae499',0,0);
INSERT INTO "metrics" VALUES('trials',14.0,1797727333773,'61a96ad5e78b459a85196fa0016ae499',0,0);
INSERT INTO "metrics" VALUES('instances',14.0,1797727333773,'61a96ad5e78b459a85196fa0016ae499',0,0);
INSERT INTO "metrics" VALUES('time_sgm',5.90860857008826539926e-02,1797727333773,'61a96ad5e78b459a85196fa0016ae499',0,0);
INSERT INTO "metrics" VALUES('nodes_sgm',2.54235068890216638244e+02,1797727333773,'61a96ad5e78b459a85196fa0016ae499',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_sgm',4.29599817308272747574e+02,1797727333773,'61a96ad5e78b459a85196fa0016ae499',0,0);
INSERT INTO "metrics" VALUES('iterations_sgm',1.39042978371150525161e+03,1797727333773,'61a96ad5e78b459a85196fa0016ae499',0,0);
INSERT INTO "metrics" VALUES('branching_time_sgm',1.69738155392086635664e-02,1797727333773,'61a96ad5e78b459a85196fa0016ae499',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_sgm',4.23073040420649248982e-02,1797727333773,'61a96ad5e78b459a85196fa0016ae499',0,0);
INSERT INTO "metrics" VALUES('time_mean',5.98743205714285312013e-02,1797727333773,'61a96ad5e78b459a85196fa0016ae499',0,0);
INSERT INTO "metrics" VALUES('nodes_mean',4.5185714285714283279e+02,1797727333773,'61a96ad5e78b459a85196fa0016ae499',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_mean',6.20571428571428555191e+02,1797727333773,'61a96ad5e78b459a85196fa0016ae499',0,0);
INSERT INTO "metrics" VALUES('iterations_mean',1.73814285714285711036e+03,1797727333773,'61a96ad5e78b459a85196fa0016ae499',0,0);
INSERT INTO "metrics" VALUES('branching_time_mean',1.70083571428571445061e-02,1797727333773,'61a96ad5e78b459a85196fa0016ae499',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_mean',4.28659634285713936341e-02,1797727333773,'61a96ad5e78b459a85196fa0016ae499',0,0);
INSERT INTO "metrics" VALUES('time_par10',5.98743205714285312013e-02,1797727333773,'61a96ad5e78b459a85196fa0016ae499',0,0);
INSERT INTO "metrics" VALUES('primal_dual_integral_mean',2.2693100914602815088e-01,1797727333773,'61a96ad5e78b459a85196fa0016ae499',0,0);
INSERT INTO "metrics" VALUES('root_share',2.92041918166088161623e-02,1797727333773,'61a96ad5e78b459a85196fa0016ae499',0,0);
INSERT INTO "metrics" VALUES('time_ratio_low',1.0,1797727333773,'61a96ad5e78b459a85196fa0016ae499',0,0);
INSERT INTO "metrics" VALUES('time_ratio_high',1.0,1797727333773,'61a96ad5e78b459a85196fa0016ae499',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio',1.0,1797727333773,'61a96ad5e78b459a85196fa0016ae499',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_low',1.0,1797727333773,'61a96ad5e78b459a85196fa0016ae499',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_high',1.0,1797727333773,'61a96ad5e78b459a85196fa0016ae499',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio',1.0,1797727333773,'61a96ad5e78b459a85196fa0016ae499',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_low',1.0,1797727333773,'61a96ad5e78b459a85196fa0016ae499',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_high',1.0,1797727333773,'61a96ad5e78b459a85196fa0016ae499',0,0);
INSERT INTO "metrics" VALUES('time_ratio',7.28351754472964629805e-01,1797727333846,'d992409784814e6b8e6758c63da83718',0,0);
INSERT INTO "metrics" VALUES('solved',14.0,1797727333846,'d992409784814e6b8e6758c63da83718',0,0);
INSERT INTO "metrics" VALUES('failed',0.0,1797727333846,'d992409784814e6b8e6758c63da83718',0,0);
INSERT INTO "metrics" VALUES('trials',14.0,1797727333846,'d992409784814e6b8e6758c63da83718',0,0);
INSERT INTO "metrics" VALUES('instances',14.0,1797727333846,'d992409784814e6b8e6758c63da83718',0,0);
INSERT INTO "metrics" VALUES('time_sgm',4.30354541851778321648e-02,1797727333846,'d992409784814e6b8e6758c63da83718',0,0);
INSERT INTO "metrics" VALUES('nodes_sgm',1.49022156008179706533e+02,1797727333846,'d992409784814e6b8e6758c63da83718',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_sgm',5.56302969797123296295e+02,1797727333846,'d992409784814e6b8e6758c63da83718',0,0);
INSERT INTO "metrics" VALUES('iterations_sgm',7.54653318885659814448e+02,1797727333846,'d992409784814e6b8e6758c63da83718',0,0);
INSERT INTO "metrics" VALUES('branching_time_sgm',0.0095157116470458,1797727333846,'d992409784814e6b8e6758c63da83718',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_sgm',3.36939601743661693022e-02,1797727333846,'d992409784814e6b8e6758c63da83718',0,0);
INSERT INTO "metrics" VALUES('time_mean',4.35797122142857068505e-02,1797727333846,'d992409784814e6b8e6758c63da83718',0,0);
INSERT INTO "metrics" VALUES('nodes_mean',2.322142857142857224e+02,1797727333846,'d992409784814e6b8e6758c63da83718',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_mean',8.62642857142857110396e+02,1797727333846,'d992409784814e6b8e6758c63da83718',0,0);
INSERT INTO "metrics" VALUES('iterations_mean',1.0792857142857142207e+03,1797727333846,'d992409784814e6b8e6758c63da83718',0,0);
INSERT INTO "metrics" VALUES('branching_time_mean',9.54078571428571345358e-03,1797727333846,'d992409784814e6b8e6758c63da83718',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_mean',0.0340389265,1797727333846,'d992409784814e6b8e6758c63da83718',0,0);
INSERT INTO "metrics" VALUES('time_par10',4.35797122142857068505e-02,1797727333846,'d992409784814e6b8e6758c63da83718',0,0);
INSERT INTO "metrics" VALUES('primal_dual_integral_mean',4.58328571428571418522e+00,1797727333846,'d992409784814e6b8e6758c63da83718',0,0);
INSERT INTO "metrics" VALUES('root_share',4.20607838833315650362e-02,1797727333846,'d992409784814e6b8e6758c63da83718',0,0);
INSERT INTO "metrics" VALUES('time_ratio_low',6.22755632840621631274e-01,1797727333846,'d992409784814e6b8e6758c63da83718',0,0);
INSERT INTO "metrics" VALUES('time_ratio_high',8.10881599265362185136e-01,1797727333846,'d992409784814e6b8e6758c63da83718',0,0);
INSERT INTO "metrics" VALUES('p_value',0.0001220703125,1797727333846,'d992409784814e6b8e6758c63da83718',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio',5.86158930232123842607e-01,1797727333846,'d992409784814e6b8e6758c63da83718',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_low',5.1196764225314861374e-01,1797727333846,'d992409784814e6b8e6758c63da83718',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_high',0.716672924315197,1797727333846,'d992409784814e6b8e6758c63da83718',0,0);
INSERT INTO "metrics" VALUES('nodes_p_value',0.00048828125,1797727333846,'d992409784814e6b8e6758c63da83718',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio',5.4274824067077076517e-01,1797727333846,'d992409784814e6b8e6758c63da83718',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_low',4.53423090227462688428e-01,1797727333846,'d992409784814e6b8e6758c63da83718',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_high',0.637397805511706,1797727333846,'d992409784814e6b8e6758c63da83718',0,0);
INSERT INTO "metrics" VALUES('iterations_p_value',0.0001220703125,1797727333846,'d992409784814e6b8e6758c63da83718',0,0);
INSERT INTO "metrics" VALUES('solved',14.0,1797727333987,'a6bed2df6a594826963ccd194d9336f1',0,0);
INSERT INTO "metrics" VALUES('failed',0.0,1797727333987,'a6bed2df6a594826963ccd194d9336f1',0,0);
INSERT INTO "metrics" VALUES('trials',14.0,1797727333987,'a6bed2df6a594826963ccd194d9336f1',0,0);
INSERT INTO "metrics" VALUES('instances',14.0,1797727333987,'a6bed2df6a594826963ccd194d9336f1',0,0);
INSERT INTO "metrics" VALUES('time_sgm',4.30354541851778321648e-02,1797727333987,'a6bed2df6a594826963ccd194d9336f1',0,0);
INSERT INTO "metrics" VALUES('nodes_sgm',1.49022156008179706533e+02,1797727333987,'a6bed2df6a594826963ccd194d9336f1',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_sgm',5.56302969797123296295e+02,1797727333987,'a6bed2df6a594826963ccd194d9336f1',0,0);
INSERT INTO "metrics" VALUES('iterations_sgm',7.54653318885659814448e+02,1797727333987,'a6bed2df6a594826963ccd194d9336f1',0,0);
INSERT INTO "metrics" VALUES('branching_time_sgm',0.0095157116470458,1797727333987,'a6bed2df6a594826963ccd194d9336f1',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_sgm',3.36939601743661693022e-02,1797727333987,'a6bed2df6a594826963ccd194d9336f1',0,0);
INSERT INTO "metrics" VALUES('time_mean',4.35797122142857068505e-02,1797727333987,'a6bed2df6a594826963ccd194d9336f1',0,0);
INSERT INTO "metrics" VALUES('nodes_mean',2.322142857142857224e+02,1797727333987,'a6bed2df6a594826963ccd194d9336f1',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_mean',8.62642857142857110396e+02,1797727333987,'a6bed2df6a594826963ccd194d9336f1',0,0);
INSERT INTO "metrics" VALUES('iterations_mean',1.0792857142857142207e+03,1797727333987,'a6bed2df6a594826963ccd194d9336f1',0,0);
INSERT INTO "metrics" VALUES('branching_time_mean',9.54078571428571345358e-03,1797727333987,'a6bed2df6a594826963ccd194d9336f1',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_mean',0.0340389265,1797727333987,'a6bed2df6a594826963ccd194d9336f1',0,0);
INSERT INTO "metrics" VALUES('time_par10',4.35797122142857068505e-02,1797727333987,'a6bed2df6a594826963ccd194d9336f1',0,0);
INSERT INTO "metrics" VALUES('primal_dual_integral_mean',4.58328571428571418522e+00,1797727333987,'a6bed2df6a594826963ccd194d9336f1',0,0);
INSERT INTO "metrics" VALUES('root_share',4.20607838833315650362e-02,1797727333987,'a6bed2df6a594826963ccd194d9336f1',0,0);
INSERT INTO "metrics" VALUES('time_ratio',7.28351754472964629805e-01,1797727333987,'a6bed2df6a594826963ccd194d9336f1',0,0);
INSERT INTO "metrics" VALUES('time_ratio_low',6.22755632840621631274e-01,1797727333987,'a6bed2df6a594826963ccd194d9336f1',0,0);
INSERT INTO "metrics" VALUES('time_ratio_high',8.10881599265362185136e-01,1797727333987,'a6bed2df6a594826963ccd194d9336f1',0,0);
INSERT INTO "metrics" VALUES('p_value',0.0001220703125,1797727333987,'a6bed2df6a594826963ccd194d9336f1',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio',5.86158930232123842607e-01,1797727333987,'a6bed2df6a594826963ccd194d9336f1',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_low',5.1196764225314861374e-01,1797727333987,'a6bed2df6a594826963ccd194d9336f1',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_high',0.716672924315197,1797727333987,'a6bed2df6a594826963ccd194d9336f1',0,0);
INSERT INTO "metrics" VALUES('nodes_p_value',0.00048828125,1797727333987,'a6bed2df6a594826963ccd194d9336f1',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio',5.4274824067077076517e-01,1797727333987,'a6bed2df6a594826963ccd194d9336f1',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_low',4.53423090227462688428e-01,1797727333987,'a6bed2df6a594826963ccd194d9336f1',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_high',0.637397805511706,1797727333987,'a6bed2df6a594826963ccd194d9336f1',0,0);
INSERT INTO "metrics" VALUES('iterations_p_value',0.0001220703125,1797727333987,'a6bed2df6a594826963ccd194d9336f1',0,0);
INSERT INTO "metrics" VALUES('sampled_nodes',45.0,1797727336350,'7938bb9c39594030a0681bdfe8ace153',0,0);
INSERT INTO "metrics" VALUES('shards',2.0,1797727336350,'7938bb9c39594030a0681bdfe8ace153',0,0);
INSERT INTO "metrics" VALUES('top_1_accuracy',0.4,1797727336512,'e7c650123f1b435e900b30c067f90ea3',0,0);
INSERT INTO "metrics" VALUES('top_5_accuracy',1.0,1797727336512,'e7c650123f1b435e900b30c067f90ea3',0,0);
INSERT INTO "metrics" VALUES('top_10_accuracy',1.0,1797727336512,'e7c650123f1b435e900b30c067f90ea3',0,0);
INSERT INTO "metrics" VALUES('training_nodes',40.0,1797727336512,'e7c650123f1b435e900b30c067f90ea3',0,0);
INSERT INTO "metrics" VALUES('holdout_nodes',5.0,1797727336512,'e7c650123f1b435e900b30c067f90ea3',0,0);
INSERT INTO "metrics" VALUES('importance.gain_min',5.44060725306025338987e-01,1797727337004,'e7c650123f1b435e900b30c067f90ea3',0,0);
INSERT INTO "metrics" VALUES('importance.objective',1.85193501381520270188e-01,1797727337004,'e7c650123f1b435e900b30c067f90ea3',0,0);
INSERT INTO "metrics" VALUES('importance.fractionality',1.69438289121466967301e-01,1797727337004,'e7c650123f1b435e900b30c067f90ea3',0,0);
INSERT INTO "metrics" VALUES('importance.pseudocost_down',5.56165159894906335757e-02,1797727337004,'e7c650123f1b435e900b30c067f90ea3',0,0);
INSERT INTO "metrics" VALUES('importance.pseudocost_up',4.46650977148512207115e-02,1797727337004,'e7c650123f1b435e900b30c067f90ea3',0,0);
INSERT INTO "metrics" VALUES('importance.dual_norm',1.0258704866456178073e-03,1797727337004,'e7c650123f1b435e900b30c067f90ea3',0,0);
INSERT INTO "metrics" VALUES('time_ratio',1.0,1797727339614,'1a98a0e3e03a4a1297326dc4b083b2bb',0,0);
INSERT INTO "metrics" VALUES('solved',2.0,1797727339614,'1a98a0e3e03a4a1297326dc4b083b2bb',0,0);
INSERT INTO "metrics" VALUES('failed',0.0,1797727339614,'1a98a0e3e03a4a1297326dc4b083b2bb',0,0);
INSERT INTO "metrics" VALUES('trials',2.0,1797727339614,'1a98a0e3e03a4a1297326dc4b083b2bb',0,0);
INSERT INTO "metrics" VALUES('instances',2.0,1797727339614,'1a98a0e3e03a4a1297326dc4b083b2bb',0,0);
INSERT INTO "metrics" VALUES('time_sgm',3.77231113232744932547e-03,1797727339614,'1a98a0e3e03a4a1297326dc4b083b2bb',0,0);
INSERT INTO "metrics" VALUES('nodes_sgm',6.58312395177699904991e+00,1797727339614,'1a98a0e3e03a4a1297326dc4b083b2bb',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_sgm',1.87228132326901466342e+01,1797727339614,'1a98a0e3e03a4a1297326dc4b083b2bb',0,0);
INSERT INTO "metrics" VALUES('iterations_sgm',1.0178206064960284038e+02,1797727339614,'1a98a0e3e03a4a1297326dc4b083b2bb',0,0);
INSERT INTO "metrics" VALUES('branching_time_sgm',1.62960299204416032142e-03,1797727339614,'1a98a0e3e03a4a1297326dc4b083b2bb',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_sgm',2.14400560592287571862e-03,1797727339614,'1a98a0e3e03a4a1297326dc4b083b2bb',0,0);
INSERT INTO "metrics" VALUES('time_mean',3.7749784999999702606e-03,1797727339614,'1a98a0e3e03a4a1297326dc4b083b2bb',0,0);
INSERT INTO "metrics" VALUES('nodes_mean',8.0,1797727339614,'1a98a0e3e03a4a1297326dc4b083b2bb',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_mean',25.0,1797727339614,'1a98a0e3e03a4a1297326dc4b083b2bb',0,0);
INSERT INTO "metrics" VALUES('iterations_mean',132.5,1797727339614,'1a98a0e3e03a4a1297326dc4b083b2bb',0,0);
INSERT INTO "metrics" VALUES('branching_time_mean',1.63049999999999978804e-03,1797727339614,'1a98a0e3e03a4a1297326dc4b083b2bb',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_mean',2.14447849999997025571e-03,1797727339614,'1a98a0e3e03a4a1297326dc4b083b2bb',0,0);
INSERT INTO "metrics" VALUES('time_par10',3.7749784999999702606e-03,1797727339614,'1a98a0e3e03a4a1297326dc4b083b2bb',0,0);
INSERT INTO "metrics" VALUES('primal_dual_integral_mean',1.329621160107308242e-01,1797727339614,'1a98a0e3e03a4a1297326dc4b083b2bb',0,0);
INSERT INTO "metrics" VALUES('root_share',3.14030795142290375387e-01,1797727339614,'1a98a0e3e03a4a1297326dc4b083b2bb',0,0);
INSERT INTO "metrics" VALUES('time_ratio_low',1.0,1797727339614,'1a98a0e3e03a4a1297326dc4b083b2bb',0,0);
INSERT INTO "metrics" VALUES('time_ratio_high',1.0,1797727339614,'1a98a0e3e03a4a1297326dc4b083b2bb',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio',1.0,1797727339614,'1a98a0e3e03a4a1297326dc4b083b2bb',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_low',1.0,1797727339614,'1a98a0e3e03a4a1297326dc4b083b2bb',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_high',1.0,1797727339614,'1a98a0e3e03a4a1297326dc4b083b2bb',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio',1.0,1797727339614,'1a98a0e3e03a4a1297326dc4b083b2bb',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_low',1.0,1797727339614,'1a98a0e3e03a4a1297326dc4b083b2bb',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_high',1.0,1797727339614,'1a98a0e3e03a4a1297326dc4b083b2bb',0,0);
INSERT INTO "metrics" VALUES('time_ratio',9.17005347873037446326e-01,1797727339676,'6dff7fd09018479fb0ae47690322b57d',0,0);
INSERT INTO "metrics" VALUES('solved',2.0,1797727339676,'6dff7fd09018479fb0ae47690322b57d',0,0);
INSERT INTO "metrics" VALUES('failed',0.0,1797727339676,'6dff7fd09018479fb0ae47690322b57d',0,0);
INSERT INTO "metrics" VALUES('trials',2.0,1797727339676,'6dff7fd09018479fb0ae47690322b57d',0,0);
INSERT INTO "metrics" VALUES('instances',2.0,1797727339676,'6dff7fd09018479fb0ae47690322b57d',0,0);
INSERT INTO "metrics" VALUES('time_sgm',3.45922948218526466954e-03,1797727339676,'6dff7fd09018479fb0ae47690322b57d',0,0);
INSERT INTO "metrics" VALUES('nodes_sgm',2.5071355833500366117e+01,1797727339676,'6dff7fd09018479fb0ae47690322b57d',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_sgm',2.5071355833500366117e+01,1797727339676,'6dff7fd09018479fb0ae47690322b57d',0,0);
INSERT INTO "metrics" VALUES('iterations_sgm',5.05323885414697073761e+01,1797727339676,'6dff7fd09018479fb0ae47690322b57d',0,0);
INSERT INTO "metrics" VALUES('branching_time_sgm',4.07999995501835189572e-04,1797727339676,'6dff7fd09018479fb0ae47690322b57d',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_sgm',3.0512257700081933491e-03,1797727339676,'6dff7fd09018479fb0ae47690322b57d',0,0);
INSERT INTO "metrics" VALUES('time_mean',3.45988850000011893826e-03,1797727339676,'6dff7fd09018479fb0ae47690322b57d',0,0);
INSERT INTO "metrics" VALUES('nodes_mean',38.5,1797727339676,'6dff7fd09018479fb0ae47690322b57d',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_mean',38.5,1797727339676,'6dff7fd09018479fb0ae47690322b57d',0,0);
INSERT INTO "metrics" VALUES('iterations_mean',58.0,1797727339676,'6dff7fd09018479fb0ae47690322b57d',0,0);
INSERT INTO "metrics" VALUES('branching_time_mean',4.07999999999999942573e-04,1797727339676,'6dff7fd09018479fb0ae47690322b57d',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_mean',3.05188850000011899568e-03,1797727339676,'6dff7fd09018479fb0ae47690322b57d',0,0);
INSERT INTO "metrics" VALUES('time_par10',3.45988850000011893826e-03,1797727339676,'6dff7fd09018479fb0ae47690322b57d',0,0);
INSERT INTO "metrics" VALUES('primal_dual_integral_mean',3.38999999999999912514e-01,1797727339676,'6dff7fd09018479fb0ae47690322b57d',0,0);
INSERT INTO "metrics" VALUES('root_share',4.34189425468500367344e-01,1797727339676,'6dff7fd09018479fb0ae47690322b57d',0,0);
INSERT INTO "metrics" VALUES('time_ratio_low',2.58154499164380962783e-02,1797727339676,'6dff7fd09018479fb0ae47690322b57d',0,0);
INSERT INTO "metrics" VALUES('time_ratio_high',3.2573470954395681077e+01,1797727339676,'6dff7fd09018479fb0ae47690322b57d',0,0);
INSERT INTO "metrics" VALUES('p_value',1.0,1797727339676,'6dff7fd09018479fb0ae47690322b57d',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio',3.80842834149170039736e+00,1797727339676,'6dff7fd09018479fb0ae47690322b57d',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_low',0.537770271400216,1797727339676,'6dff7fd09018479fb0ae47690322b57d',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_high',2.69708594982616141062e+01,1797727339676,'6dff7fd09018479fb0ae47690322b57d',0,0);
INSERT INTO "metrics" VALUES('nodes_p_value',0.5,1797727339676,'6dff7fd09018479fb0ae47690322b57d',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio',0.496476375295973,1797727339676,'6dff7fd09018479fb0ae47690322b57d',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_low',7.76646040103521756448e-02,1797727339676,'6dff7fd09018479fb0ae47690322b57d',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_high',3.17375971162066150554e+00,1797727339676,'6dff7fd09018479fb0ae47690322b57d',0,0);
INSERT INTO "metrics" VALUES('iterations_p_value',0.5,1797727339676,'6dff7fd09018479fb0ae47690322b57d',0,0);
INSERT INTO "metrics" VALUES('solved',2.0,1797727339792,'e7c650123f1b435e900b30c067f90ea3',0,0);
INSERT INTO "metrics" VALUES('failed',0.0,1797727339792,'e7c650123f1b435e900b30c067f90ea3',0,0);
INSERT INTO "metrics" VALUES('trials',2.0,1797727339792,'e7c650123f1b435e900b30c067f90ea3',0,0);
INSERT INTO "metrics" VALUES('instances',2.0,1797727339792,'e7c650123f1b435e900b30c067f90ea3',0,0);
INSERT INTO "metrics" VALUES('time_sgm',3.45922948218526466954e-03,1797727339792,'e7c650123f1b435e900b30c067f90ea3',0,0);
INSERT INTO "metrics" VALUES('nodes_sgm',2.5071355833500366117e+01,1797727339792,'e7c650123f1b435e900b30c067f90ea3',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_sgm',2.5071355833500366117e+01,1797727339792,'e7c650123f1b435e900b30c067f90ea3',0,0);
INSERT INTO "metrics" VALUES('iterations_sgm',5.05323885414697073761e+01,1797727339792,'e7c650123f1b435e900b30c067f90ea3',0,0);
INSERT INTO "metrics" VALUES('branching_time_sgm',4.07999995501835189572e-04,1797727339792,'e7c650123f1b435e900b30c067f90ea3',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_sgm',3.0512257700081933491e-03,1797727339792,'e7c650123f1b435e900b30c067f90ea3',0,0);
INSERT INTO "metrics" VALUES('time_mean',3.45988850000011893826e-03,1797727339792,'e7c650123f1b435e900b30c067f90ea3',0,0);
INSERT INTO "metrics" VALUES('nodes_mean',38.5,1797727339792,'e7c650123f1b435e900b30c067f90ea3',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_mean',38.5,1797727339792,'e7c650123f1b435e900b30c067f90ea3',0,0);
INSERT INTO "metrics" VALUES('iterations_mean',58.0,1797727339792,'e7c650123f1b435e900b30c067f90ea3',0,0);
INSERT INTO "metrics" VALUES('branching_time_mean',4.07999999999999942573e-04,1797727339792,'e7c650123f1b435e900b30c067f90ea3',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_mean',3.05188850000011899568e-03,1797727339792,'e7c650123f1b435e900b30c067f90ea3',0,0);
INSERT INTO "metrics" VALUES('time_par10',3.45988850000011893826e-03,1797727339792,'e7c650123f1b435e900b30c067f90ea3',0,0);
INSERT INTO "metrics" VALUES('primal_dual_integral_mean',3.38999999999999912514e-01,1797727339792,'e7c650123f1b435e900b30c067f90ea3',0,0);
INSERT INTO "metrics" VALUES('root_share',4.34189425468500367344e-01,1797727339792,'e7c650123f1b435e900b30c067f90ea3',0,0);
INSERT INTO "metrics" VALUES('time_ratio',9.17005347873037446326e-01,1797727339792,'e7c650123f1b435e900b30c067f90ea3',0,0);
INSERT INTO "metrics" VALUES('time_ratio_low',2.58154499164380962783e-02,1797727339792,'e7c650123f1b435e900b30c067f90ea3',0,0);
INSERT INTO "metrics" VALUES('time_ratio_high',3.2573470954395681077e+01,1797727339792,'e7c650123f1b435e900b30c067f90ea3',0,0);
INSERT INTO "metrics" VALUES('p_value',1.0,1797727339792,'e7c650123f1b435e900b30c067f90ea3',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio',3.80842834149170039736e+00,1797727339792,'e7c650123f1b435e900b30c067f90ea3',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_low',0.537770271400216,1797727339792,'e7c650123f1b435e900b30c067f90ea3',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_high',2.69708594982616141062e+01,1797727339792,'e7c650123f1b435e900b30c067f90ea3',0,0);
INSERT INTO "metrics" VALUES('nodes_p_value',0.5,1797727339792,'e7c650123f1b435e900b30c067f90ea3',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio',0.496476375295973,1797727339792,'e7c650123f1b435e900b30c067f90ea3',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_low',7.76646040103521756448e-02,1797727339792,'e7c650123f1b435e900b30c067f90ea3',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_high',3.17375971162066150554e+00,1797727339792,'e7c650123f1b435e900b30c067f90ea3',0,0);
INSERT INTO "metrics" VALUES('iterations_p_value',0.5,1797727339792,'e7c650123f1b435e900b30c067f90ea3',0,0);
INSERT INTO "metrics" VALUES('top_1_accuracy',0.4,1797727340132,'4a27cd0f1e7e44a09cada9be38ce81df',0,0);
INSERT INTO "metrics" VALUES('top_5_accuracy',1.0,1797727340132,'4a27cd0f1e7e44a09cada9be38ce81df',0,0);
INSERT INTO "metrics" VALUES('top_10_accuracy',1.0,1797727340132,'4a27cd0f1e7e44a09cada9be38ce81df',0,0);
INSERT INTO "metrics" VALUES('training_nodes',40.0,1797727340132,'4a27cd0f1e7e44a09cada9be38ce81df',0,0);
INSERT INTO "metrics" VALUES('holdout_nodes',5.0,1797727340132,'4a27cd0f1e7e44a09cada9be38ce81df',0,0);
INSERT INTO "metrics" VALUES('importance.gain_min',3.38634168517754574612e-01,1797727340205,'4a27cd0f1e7e44a09cada9be38ce81df',0,0);
INSERT INTO "metrics" VALUES('importance.dual_norm',2.61776924622622475524e-01,1797727340205,'4a27cd0f1e7e44a09cada9be38ce81df',0,0);
INSERT INTO "metrics" VALUES('importance.pseudocost_down',1.43939055607551047444e-01,1797727340205,'4a27cd0f1e7e44a09cada9be38ce81df',0,0);
INSERT INTO "metrics" VALUES('importance.fractionality',1.34552837760331889249e-01,1797727340205,'4a27cd0f1e7e44a09cada9be38ce81df',0,0);
INSERT INTO "metrics" VALUES('importance.objective',1.21097013491740082558e-01,1797727340205,'4a27cd0f1e7e44a09cada9be38ce81df',0,0);
INSERT INTO "metrics" VALUES('importance.pseudocost_up',0.0,1797727340205,'4a27cd0f1e7e44a09cada9be38ce81df',0,0);
INSERT INTO "metrics" VALUES('time_ratio',1.0,1797727343108,'ea4336a0125a4ed3b7b2f0c283baf8ac',0,0);
INSERT INTO "metrics" VALUES('solved',2.0,1797727343108,'ea4336a0125a4ed3b7b2f0c283baf8ac',0,0);
INSERT INTO "metrics" VALUES('failed',0.0,1797727343108,'ea4336a0125a4ed3b7b2f0c283baf8ac',0,0);
INSERT INTO "metrics" VALUES('trials',2.0,1797727343108,'ea4336a0125a4ed3b7b2f0c283baf8ac',0,0);
INSERT INTO "metrics" VALUES('instances',2.0,1797727343108,'ea4336a0125a4ed3b7b2f0c283baf8ac',0,0);
INSERT INTO "metrics" VALUES('time_sgm',3.25633287118102252369e-03,1797727343108,'ea4336a0125a4ed3b7b2f0c283baf8ac',0,0);
INSERT INTO "metrics" VALUES('nodes_sgm',6.58312395177699904991e+00,1797727343108,'ea4336a0125a4ed3b7b2f0c283baf8ac',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_sgm',1.87228132326901466342e+01,1797727343108,'ea4336a0125a4ed3b7b2f0c283baf8ac',0,0);
INSERT INTO "metrics" VALUES('iterations_sgm',1.0178206064960284038e+02,1797727343108,'ea4336a0125a4ed3b7b2f0c283baf8ac',0,0);
INSERT INTO "metrics" VALUES('branching_time_sgm',1.29062981733729978915e-03,1797727343108,'ea4336a0125a4ed3b7b2f0c283baf8ac',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_sgm',1.96597908088674746401e-03,1797727343108,'ea4336a0125a4ed3b7b2f0c283baf8ac',0,0);
INSERT INTO "metrics" VALUES('time_mean',3.25703100000007683689e-03,1797727343108,'ea4336a0125a4ed3b7b2f0c283baf8ac',0,0);
INSERT INTO "metrics" VALUES('nodes_mean',8.0,1797727343108,'ea4336a0125a4ed3b7b2f0c283baf8ac',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_mean',25.0,1797727343108,'ea4336a0125a4ed3b7b2f0c283baf8ac',0,0);
INSERT INTO "metrics" VALUES('iterations_mean',132.5,1797727343108,'ea4336a0125a4ed3b7b2f0c283baf8ac',0,0);
INSERT INTO "metrics" VALUES('branching_time_mean',1.29099999999999982998e-03,1797727343108,'ea4336a0125a4ed3b7b2f0c283baf8ac',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_mean',1.96603100000007679007e-03,1797727343108,'ea4336a0125a4ed3b7b2f0c283baf8ac',0,0);
INSERT INTO "metrics" VALUES('time_par10',3.25703100000007683689e-03,1797727343108,'ea4336a0125a4ed3b7b2f0c283baf8ac',0,0);
INSERT INTO "metrics" VALUES('primal_dual_integral_mean',1.3540458346782524579e-01,1797727343108,'ea4336a0125a4ed3b7b2f0c283baf8ac',0,0);
INSERT INTO "metrics" VALUES('root_share',3.85676249320347774851e-01,1797727343108,'ea4336a0125a4ed3b7b2f0c283baf8ac',0,0);
INSERT INTO "metrics" VALUES('time_ratio_low',1.0,1797727343108,'ea4336a0125a4ed3b7b2f0c283baf8ac',0,0);
INSERT INTO "metrics" VALUES('time_ratio_high',1.0,1797727343108,'ea4336a0125a4ed3b7b2f0c283baf8ac',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio',1.0,1797727343108,'ea4336a0125a4ed3b7b2f0c283baf8ac',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_low',1.0,1797727343108,'ea4336a0125a4ed3b7b2f0c283baf8ac',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_high',1.0,1797727343108,'ea4336a0125a4ed3b7b2f0c283baf8ac',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio',1.0,1797727343108,'ea4336a0125a4ed3b7b2f0c283baf8ac',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_low',1.0,1797727343108,'ea4336a0125a4ed3b7b2f0c283baf8ac',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_high',1.0,1797727343108,'ea4336a0125a4ed3b7b2f0c283baf8ac',0,0);
INSERT INTO "metrics" VALUES('time_ratio',1.2638616235825295142e+00,1797727343169,'b6f223af383f4178b83e7f9659ce06b4',0,0);
INSERT INTO "metrics" VALUES('solved',2.0,1797727343169,'b6f223af383f4178b83e7f9659ce06b4',0,0);
INSERT INTO "metrics" VALUES('failed',0.0,1797727343169,'b6f223af383f4178b83e7f9659ce06b4',0,0);
INSERT INTO "metrics" VALUES('trials',2.0,1797727343169,'b6f223af383f4178b83e7f9659ce06b4',0,0);
INSERT INTO "metrics" VALUES('instances',2.0,1797727343169,'b6f223af383f4178b83e7f9659ce06b4',0,0);
INSERT INTO "metrics" VALUES('time_sgm',4.11555414949600715385e-03,1797727343169,'b6f223af383f4178b83e7f9659ce06b4',0,0);
INSERT INTO "metrics" VALUES('nodes_sgm',2.33166624979153702668e+01,1797727343169,'b6f223af383f4178b83e7f9659ce06b4',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_sgm',2.33166624979153702668e+01,1797727343169,'b6f223af383f4178b83e7f9659ce06b4',0,0);
INSERT INTO "metrics" VALUES('iterations_sgm',4.33003838096744289023e+01,1797727343169,'b6f223af383f4178b83e7f9659ce06b4',0,0);
INSERT INTO "metrics" VALUES('branching_time_sgm',6.20498460830053730555e-04,1797727343169,'b6f223af383f4178b83e7f9659ce06b4',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_sgm',3.49499050015812705652e-03,1797727343169,'b6f223af383f4178b83e7f9659ce06b4',0,0);
INSERT INTO "metrics" VALUES('time_mean',4.11617449999990281384e-03,1797727343169,'b6f223af383f4178b83e7f9659ce06b4',0,0);
INSERT INTO "metrics" VALUES('nodes_mean',34.5,1797727343169,'b6f223af383f4178b83e7f9659ce06b4',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_mean',34.5,1797727343169,'b6f223af383f4178b83e7f9659ce06b4',0,0);
INSERT INTO "metrics" VALUES('iterations_mean',48.0,1797727343169,'b6f223af383f4178b83e7f9659ce06b4',0,0);
INSERT INTO "metrics" VALUES('branching_time_mean',0.0006205,1797727343169,'b6f223af383f4178b83e7f9659ce06b4',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_mean',3.49567449999990328968e-03,1797727343169,'b6f223af383f4178b83e7f9659ce06b4',0,0);
INSERT INTO "metrics" VALUES('time_par10',4.11617449999990281384e-03,1797727343169,'b6f223af383f4178b83e7f9659ce06b4',0,0);
INSERT INTO "metrics" VALUES('primal_dual_integral_mean',4.27849999999999952571e-01,1797727343169,'b6f223af383f4178b83e7f9659ce06b4',0,0);
INSERT INTO "metrics" VALUES('root_share',4.19216920954178673408e-01,1797727343169,'b6f223af383f4178b83e7f9659ce06b4',0,0);
INSERT INTO "metrics" VALUES('time_ratio_low',3.91378928512111423643e-01,1797727343169,'b6f223af383f4178b83e7f9659ce06b4',0,0);
INSERT INTO "metrics" VALUES('time_ratio_high',4.08132908339555200427e+00,1797727343169,'b6f223af383f4178b83e7f9659ce06b4',0,0);
INSERT INTO "metrics" VALUES('p_value',0.5,1797727343169,'b6f223af383f4178b83e7f9659ce06b4',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio',3.54188416756476920355e+00,1797727343169,'b6f223af383f4178b83e7f9659ce06b4',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_low',9.1856987161081715687e-01,1797727343169,'b6f223af383f4178b83e7f9659ce06b4',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_high',1.36570377977311618877e+01,1797727343169,'b6f223af383f4178b83e7f9659ce06b4',0,0);
INSERT INTO "metrics" VALUES('nodes_p_value',0.5,1797727343169,'b6f223af383f4178b83e7f9659ce06b4',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio',4.25422550234478780151e-01,1797727343169,'b6f223af383f4178b83e7f9659ce06b4',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_low',0.0214226513160667,1797727343169,'b6f223af383f4178b83e7f9659ce06b4',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_high',8.44827017803684299224e+00,1797727343169,'b6f223af383f4178b83e7f9659ce06b4',0,0);
INSERT INTO "metrics" VALUES('iterations_p_value',0.5,1797727343169,'b6f223af383f4178b83e7f9659ce06b4',0,0);
INSERT INTO "metrics" VALUES('solved',2.0,1797727343276,'4a27cd0f1e7e44a09cada9be38ce81df',0,0);
INSERT INTO "metrics" VALUES('failed',0.0,1797727343276,'4a27cd0f1e7e44a09cada9be38ce81df',0,0);
INSERT INTO "metrics" VALUES('trials',2.0,1797727343276,'4a27cd0f1e7e44a09cada9be38ce81df',0,0);
INSERT INTO "metrics" VALUES('instances',2.0,1797727343276,'4a27cd0f1e7e44a09cada9be38ce81df',0,0);
INSERT INTO "metrics" VALUES('time_sgm',4.11555414949600715385e-03,1797727343276,'4a27cd0f1e7e44a09cada9be38ce81df',0,0);
INSERT INTO "metrics" VALUES('nodes_sgm',2.33166624979153702668e+01,1797727343276,'4a27cd0f1e7e44a09cada9be38ce81df',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_sgm',2.33166624979153702668e+01,1797727343276,'4a27cd0f1e7e44a09cada9be38ce81df',0,0);
INSERT INTO "metrics" VALUES('iterations_sgm',4.33003838096744289023e+01,1797727343276,'4a27cd0f1e7e44a09cada9be38ce81df',0,0);
INSERT INTO "metrics" VALUES('branching_time_sgm',6.20498460830053730555e-04,1797727343276,'4a27cd0f1e7e44a09cada9be38ce81df',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_sgm',3.49499050015812705652e-03,1797727343276,'4a27cd0f1e7e44a09cada9be38ce81df',0,0);
INSERT INTO "metrics" VALUES('time_mean',4.11617449999990281384e-03,1797727343276,'4a27cd0f1e7e44a09cada9be38ce81df',0,0);
INSERT INTO "metrics" VALUES('nodes_mean',34.5,1797727343276,'4a27cd0f1e7e44a09cada9be38ce81df',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_mean',34.5,1797727343276,'4a27cd0f1e7e44a09cada9be38ce81df',0,0);
INSERT INTO "metrics" VALUES('iterations_mean',48.0,1797727343276,'4a27cd0f1e7e44a09cada9be38ce81df',0,0);
INSERT INTO "metrics" VALUES('branching_time_mean',0.0006205,1797727343276,'4a27cd0f1e7e44a09cada9be38ce81df',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_mean',3.49567449999990328968e-03,1797727343276,'4a27cd0f1e7e44a09cada9be38ce81df',0,0);
INSERT INTO "metrics" VALUES('time_par10',4.11617449999990281384e-03,1797727343276,'4a27cd0f1e7e44a09cada9be38ce81df',0,0);
INSERT INTO "metrics" VALUES('primal_dual_integral_mean',4.27849999999999952571e-01,1797727343276,'4a27cd0f1e7e44a09cada9be38ce81df',0,0);
INSERT INTO "metrics" VALUES('root_share',4.19216920954178673408e-01,1797727343276,'4a27cd0f1e7e44a09cada9be38ce81df',0,0);
INSERT INTO "metrics" VALUES('time_ratio',1.2638616235825295142e+00,1797727343276,'4a27cd0f1e7e44a09cada9be38ce81df',0,0);
INSERT INTO "metrics" VALUES('time_ratio_low',3.91378928512111423643e-01,1797727343276,'4a27cd0f1e7e44a09cada9be38ce81df',0,0);
INSERT INTO "metrics" VALUES('time_ratio_high',4.08132908339555200427e+00,1797727343276,'4a27cd0f1e7e44a09cada9be38ce81df',0,0);
INSERT INTO "metrics" VALUES('p_value',0.5,1797727343276,'4a27cd0f1e7e44a09cada9be38ce81df',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio',3.54188416756476920355e+00,1797727343276,'4a27cd0f1e7e44a09cada9be38ce81df',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_low',9.1856987161081715687e-01,1797727343276,'4a27cd0f1e7e44a09cada9be38ce81df',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_high',1.36570377977311618877e+01,1797727343276,'4a27cd0f1e7e44a09cada9be38ce81df',0,0);
INSERT INTO "metrics" VALUES('nodes_p_value',0.5,1797727343276,'4a27cd0f1e7e44a09cada9be38ce81df',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio',4.25422550234478780151e-01,1797727343276,'4a27cd0f1e7e44a09cada9be38ce81df',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_low',0.0214226513160667,1797727343276,'4a27cd0f1e7e44a09cada9be38ce81df',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_high',8.44827017803684299224e+00,1797727343276,'4a27cd0f1e7e44a09cada9be38ce81df',0,0);
INSERT INTO "metrics" VALUES('iterations_p_value',0.5,1797727343276,'4a27cd0f1e7e44a09cada9be38ce81df',0,0);
INSERT INTO "metrics" VALUES('fitness_best',9.99731310944215190161e-01,1797727343624,'486afe6b569f4de18475b0cbe556657f',1,0);
INSERT INTO "metrics" VALUES('fitness_median',1.00255365616375069492e+00,1797727343624,'486afe6b569f4de18475b0cbe556657f',1,0);
INSERT INTO "metrics" VALUES('fitness_best',1.00015469999958850344e+00,1797727343635,'486afe6b569f4de18475b0cbe556657f',2,0);
INSERT INTO "metrics" VALUES('fitness_median',1.00265777269011291394e+00,1797727343635,'486afe6b569f4de18475b0cbe556657f',2,0);
INSERT INTO "metrics" VALUES('time_ratio',1.0,1797727347870,'62f159d2d07a497dbf4a8edb7396e093',0,0);
INSERT INTO "metrics" VALUES('solved',14.0,1797727347870,'62f159d2d07a497dbf4a8edb7396e093',0,0);
INSERT INTO "metrics" VALUES('failed',0.0,1797727347870,'62f159d2d07a497dbf4a8edb7396e093',0,0);
INSERT INTO "metrics" VALUES('trials',14.0,1797727347870,'62f159d2d07a497dbf4a8edb7396e093',0,0);
INSERT INTO "metrics" VALUES('instances',14.0,1797727347870,'62f159d2d07a497dbf4a8edb7396e093',0,0);
INSERT INTO "metrics" VALUES('time_sgm',0.0699747379032056,1797727347870,'62f159d2d07a497dbf4a8edb7396e093',0,0);
INSERT INTO "metrics" VALUES('nodes_sgm',2.54235068890216638244e+02,1797727347870,'62f159d2d07a497dbf4a8edb7396e093',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_sgm',4.29599817308272747574e+02,1797727347870,'62f159d2d07a497dbf4a8edb7396e093',0,0);
INSERT INTO "metrics" VALUES('iterations_sgm',1.39042978371150525161e+03,1797727347870,'62f159d2d07a497dbf4a8edb7396e093',0,0);
INSERT INTO "metrics" VALUES('branching_time_sgm',2.24296374426420641601e-02,1797727347870,'62f159d2d07a497dbf4a8edb7396e093',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_sgm',0.047825215501404,1797727347870,'62f159d2d07a497dbf4a8edb7396e093',0,0);
INSERT INTO "metrics" VALUES('time_mean',7.10835197857143247235e-02,1797727347870,'62f159d2d07a497dbf4a8edb7396e093',0,0);
INSERT INTO "metrics" VALUES('nodes_mean',4.5185714285714283279e+02,1797727347870,'62f159d2d07a497dbf4a8edb7396e093',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_mean',6.20571428571428555191e+02,1797727347870,'62f159d2d07a497dbf4a8edb7396e093',0,0);
INSERT INTO "metrics" VALUES('iterations_mean',1.73814285714285711036e+03,1797727347870,'62f159d2d07a497dbf4a8edb7396e093',0,0);
INSERT INTO "metrics" VALUES('branching_time_mean',2.24849285714285654358e-02,1797727347870,'62f159d2d07a497dbf4a8edb7396e093',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_mean',4.8598591214285738471e-02,1797727347870,'62f159d2d07a497dbf4a8edb7396e093',0,0);
INSERT INTO "metrics" VALUES('time_par10',7.10835197857143247235e-02,1797727347870,'62f159d2d07a497dbf4a8edb7396e093',0,0);
INSERT INTO "metrics" VALUES('primal_dual_integral_mean',2.99892263927059699035e-01,1797727347870,'62f159d2d07a497dbf4a8edb7396e093',0,0);
INSERT INTO "metrics" VALUES('root_share',2.92095552704658735498e-02,1797727347870,'62f159d2d07a497dbf4a8edb7396e093',0,0);
INSERT INTO "metrics" VALUES('time_ratio_low',1.0,1797727347870,'62f159d2d07a497dbf4a8edb7396e093',0,0);
INSERT INTO "metrics" VALUES('time_ratio_high',1.0,1797727347870,'62f159d2d07a497dbf4a8edb7396e093',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio',1.0,1797727347870,'62f159d2d07a497dbf4a8edb7396e093',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_low',1.0,1797727347870,'62f159d2d07a497dbf4a8edb7396e093',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_high',1.0,1797727347870,'62f159d2d07a497dbf4a8edb7396e093',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio',1.0,1797727347870,'62f159d2d07a497dbf4a8edb7396e093',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_low',1.0,1797727347870,'62f159d2d07a497dbf4a8edb7396e093',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_high',1.0,1797727347870,'62f159d2d07a497dbf4a8edb7396e093',0,0);
INSERT INTO "metrics" VALUES('time_ratio',7.15904850717302809748e-01,1797727347918,'e76a1e2cd0434e6bbb6b6bd316b40554',0,0);
INSERT INTO "metrics" VALUES('solved',14.0,1797727347918,'e76a1e2cd0434e6bbb6b6bd316b40554',0,0);
INSERT INTO "metrics" VALUES('failed',0.0,1797727347918,'e76a1e2cd0434e6bbb6b6bd316b40554',0,0);
INSERT INTO "metrics" VALUES('trials',14.0,1797727347918,'e76a1e2cd0434e6bbb6b6bd316b40554',0,0);
INSERT INTO "metrics" VALUES('instances',14.0,1797727347918,'e76a1e2cd0434e6bbb6b6bd316b40554',0,0);
INSERT INTO "metrics" VALUES('time_sgm',5.00952542925767949077e-02,1797727347918,'e76a1e2cd0434e6bbb6b6bd316b40554',0,0);
INSERT INTO "metrics" VALUES('nodes_sgm',1.49022156008179706533e+02,1797727347918,'e76a1e2cd0434e6bbb6b6bd316b40554',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_sgm',5.56302969797123296295e+02,1797727347918,'e76a1e2cd0434e6bbb6b6bd316b40554',0,0);
INSERT INTO "metrics" VALUES('iterations_sgm',7.54653318885659814448e+02,1797727347918,'e76a1e2cd0434e6bbb6b6bd316b40554',0,0);
INSERT INTO "metrics" VALUES('branching_time_sgm',0.0117185712403379,1797727347918,'e76a1e2cd0434e6bbb6b6bd316b40554',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_sgm',3.87764219973184415257e-02,1797727347918,'e76a1e2cd0434e6bbb6b6bd316b40554',0,0);
INSERT INTO "metrics" VALUES('time_mean',5.07981593571428871602e-02,1797727347918,'e76a1e2cd0434e6bbb6b6bd316b40554',0,0);
INSERT INTO "metrics" VALUES('nodes_mean',2.322142857142857224e+02,1797727347918,'e76a1e2cd0434e6bbb6b6bd316b40554',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_mean',8.62642857142857110396e+02,1797727347918,'e76a1e2cd0434e6bbb6b6bd316b40554',0,0);
INSERT INTO "metrics" VALUES('iterations_mean',1.0792857142857142207e+03,1797727347918,'e76a1e2cd0434e6bbb6b6bd316b40554',0,0);
INSERT INTO "metrics" VALUES('branching_time_mean',1.17547142857142867394e-02,1797727347918,'e76a1e2cd0434e6bbb6b6bd316b40554',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_mean',3.92152019285714678598e-02,1797727347918,'e76a1e2cd0434e6bbb6b6bd316b40554',0,0);
INSERT INTO "metrics" VALUES('time_par10',5.07981593571428871602e-02,1797727347918,'e76a1e2cd0434e6bbb6b6bd316b40554',0,0);
INSERT INTO "metrics" VALUES('primal_dual_integral_mean',5.33822857142857198908e+00,1797727347918,'e76a1e2cd0434e6bbb6b6bd316b40554',0,0);
INSERT INTO "metrics" VALUES('root_share',4.47877996861788946203e-02,1797727347918,'e76a1e2cd0434e6bbb6b6bd316b40554',0,0);
INSERT INTO "metrics" VALUES('time_ratio_low',0.637244889324182,1797727347918,'e76a1e2cd0434e6bbb6b6bd316b40554',0,0);
INSERT INTO "metrics" VALUES('time_ratio_high',7.6368157183087026496e-01,1797727347918,'e76a1e2cd0434e6bbb6b6bd316b40554',0,0);
INSERT INTO "metrics" VALUES('p_value',0.0001220703125,1797727347918,'e76a1e2cd0434e6bbb6b6bd316b40554',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio',5.86158930232123842607e-01,1797727347918,'e76a1e2cd0434e6bbb6b6bd316b40554',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_low',5.1196764225314861374e-01,1797727347918,'e76a1e2cd0434e6bbb6b6bd316b40554',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_high',0.716672924315197,1797727347918,'e76a1e2cd0434e6bbb6b6bd316b40554',0,0);
INSERT INTO "metrics" VALUES('nodes_p_value',0.00048828125,1797727347918,'e76a1e2cd0434e6bbb6b6bd316b40554',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio',5.4274824067077076517e-01,1797727347918,'e76a1e2cd0434e6bbb6b6bd316b40554',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_low',4.53423090227462688428e-01,1797727347918,'e76a1e2cd0434e6bbb6b6bd316b40554',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_high',0.637397805511706,1797727347918,'e76a1e2cd0434e6bbb6b6bd316b40554',0,0);
INSERT INTO "metrics" VALUES('iterations_p_value',0.0001220703125,1797727347918,'e76a1e2cd0434e6bbb6b6bd316b40554',0,0);
INSERT INTO "metrics" VALUES('solved',14.0,1797727347990,'486afe6b569f4de18475b0cbe556657f',0,0);
INSERT INTO "metrics" VALUES('failed',0.0,1797727347990,'486afe6b569f4de18475b0cbe556657f',0,0);
INSERT INTO "metrics" VALUES('trials',14.0,1797727347990,'486afe6b569f4de18475b0cbe556657f',0,0);
INSERT INTO "metrics" VALUES('instances',14.0,1797727347990,'486afe6b569f4de18475b0cbe556657f',0,0);
INSERT INTO "metrics" VALUES('time_sgm',5.00952542925767949077e-02,1797727347990,'486afe6b569f4de18475b0cbe556657f',0,0);
INSERT INTO "metrics" VALUES('nodes_sgm',1.49022156008179706533e+02,1797727347990,'486afe6b569f4de18475b0cbe556657f',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_sgm',5.56302969797123296295e+02,1797727347990,'486afe6b569f4de18475b0cbe556657f',0,0);
INSERT INTO "metrics" VALUES('iterations_sgm',7.54653318885659814448e+02,1797727347990,'486afe6b569f4de18475b0cbe556657f',0,0);
INSERT INTO "metrics" VALUES('branching_time_sgm',0.0117185712403379,1797727347990,'486afe6b569f4de18475b0cbe556657f',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_sgm',3.87764219973184415257e-02,1797727347990,'486afe6b569f4de18475b0cbe556657f',0,0);
INSERT INTO "metrics" VALUES('time_mean',5.07981593571428871602e-02,1797727347990,'486afe6b569f4de18475b0cbe556657f',0,0);
INSERT INTO "metrics" VALUES('nodes_mean',2.322142857142857224e+02,1797727347990,'486afe6b569f4de18475b0cbe556657f',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_mean',8.62642857142857110396e+02,1797727347990,'486afe6b569f4de18475b0cbe556657f',0,0);
INSERT INTO "metrics" VALUES('iterations_mean',1.0792857142857142207e+03,1797727347990,'486afe6b569f4de18475b0cbe556657f',0,0);
INSERT INTO "metrics" VALUES('branching_time_mean',1.17547142857142867394e-02,1797727347990,'486afe6b569f4de18475b0cbe556657f',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_mean',3.92152019285714678598e-02,1797727347990,'486afe6b569f4de18475b0cbe556657f',0,0);
INSERT INTO "metrics" VALUES('time_par10',5.07981593571428871602e-02,1797727347990,'486afe6b569f4de18475b0cbe556657f',0,0);
INSERT INTO "metrics" VALUES('primal_dual_integral_mean',5.33822857142857198908e+00,1797727347990,'486afe6b569f4de18475b0cbe556657f',0,0);
INSERT INTO "metrics" VALUES('root_share',4.47877996861788946203e-02,1797727347990,'486afe6b569f4de18475b0cbe556657f',0,0);
INSERT INTO "metrics" VALUES('time_ratio',7.15904850717302809748e-01,1797727347990,'486afe6b569f4de18475b0cbe556657f',0,0);
INSERT INTO "metrics" VALUES('time_ratio_low',0.637244889324182,1797727347990,'486afe6b569f4de18475b0cbe556657f',0,0);
INSERT INTO "metrics" VALUES('time_ratio_high',7.6368157183087026496e-01,1797727347990,'486afe6b569f4de18475b0cbe556657f',0,0);
INSERT INTO "metrics" VALUES('p_value',0.0001220703125,1797727347990,'486afe6b569f4de18475b0cbe556657f',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio',5.86158930232123842607e-01,1797727347990,'486afe6b569f4de18475b0cbe556657f',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_low',5.1196764225314861374e-01,1797727347990,'486afe6b569f4de18475b0cbe556657f',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_high',0.716672924315197,1797727347990,'486afe6b569f4de18475b0cbe556657f',0,0);
INSERT INTO "metrics" VALUES('nodes_p_value',0.00048828125,1797727347990,'486afe6b569f4de18475b0cbe556657f',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio',5.4274824067077076517e-01,1797727347990,'486afe6b569f4de18475b0cbe556657f',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_low',4.53423090227462688428e-01,1797727347990,'486afe6b569f4de18475b0cbe556657f',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_high',0.637397805511706,1797727347990,'486afe6b569f4de18475b0cbe556657f',0,0);
INSERT INTO "metrics" VALUES('iterations_p_value',0.0001220703125,1797727347990,'486afe6b569f4de18475b0cbe556657f',0,0);
INSERT INTO "metrics" VALUES('fitness_best',9.39290624147277930511e-01,1797727350439,'20d4b7a0fd1b406b9bdbbf39540e8d00',1,0);
INSERT INTO "metrics" VALUES('fitness_best',8.32045810400808383278e-01,1797727350554,'20d4b7a0fd1b406b9bdbbf39540e8d00',2,0);
INSERT INTO "metrics" VALUES('fitness_best-filtered',9.39290624147277930511e-01,1797727350669,'20d4b7a0fd1b406b9bdbbf39540e8d00',1,0);
INSERT INTO "metrics" VALUES('fitness_best-filtered',8.32045810400808383278e-01,1797727350769,'20d4b7a0fd1b406b9bdbbf39540e8d00',2,0);
INSERT INTO "metrics" VALUES('time_ratio',1.0,1797727353156,'94d154244700434a917fa28f3090a910',0,0);
INSERT INTO "metrics" VALUES('solved',2.0,1797727353156,'94d154244700434a917fa28f3090a910',0,0);
INSERT INTO "metrics" VALUES('failed',0.0,1797727353156,'94d154244700434a917fa28f3090a910',0,0);
INSERT INTO "metrics" VALUES('trials',2.0,1797727353156,'94d154244700434a917fa28f3090a910',0,0);
INSERT INTO "metrics" VALUES('instances',2.0,1797727353156,'94d154244700434a917fa28f3090a910',0,0);
INSERT INTO "metrics" VALUES('time_sgm',3.46007281360806179942e-03,1797727353156,'94d154244700434a917fa28f3090a910',0,0);
INSERT INTO "metrics" VALUES('nodes_sgm',6.58312395177699904991e+00,1797727353156,'94d154244700434a917fa28f3090a910',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_sgm',1.87228132326901466342e+01,1797727353156,'94d154244700434a917fa28f3090a910',0,0);
INSERT INTO "metrics" VALUES('iterations_sgm',1.0178206064960284038e+02,1797727353156,'94d154244700434a917fa28f3090a910',0,0);
INSERT INTO "metrics" VALUES('branching_time_sgm',1.49537820201646682108e-03,1797727353156,'94d154244700434a917fa28f3090a910',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_sgm',1.96554683823914029885e-03,1797727353156,'94d154244700434a917fa28f3090a910',0,0);
INSERT INTO "metrics" VALUES('time_mean',3.46184100000024308485e-03,1797727353156,'94d154244700434a917fa28f3090a910',0,0);
INSERT INTO "metrics" VALUES('nodes_mean',8.0,1797727353156,'94d154244700434a917fa28f3090a910',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_mean',25.0,1797727353156,'94d154244700434a917fa28f3090a910',0,0);
INSERT INTO "metrics" VALUES('iterations_mean',132.5,1797727353156,'94d154244700434a917fa28f3090a910',0,0);
INSERT INTO "metrics" VALUES('branching_time_mean',0.001496,1797727353156,'94d154244700434a917fa28f3090a910',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_mean',1.96584100000024315085e-03,1797727353156,'94d154244700434a917fa28f3090a910',0,0);
INSERT INTO "metrics" VALUES('time_par10',3.46184100000024308485e-03,1797727353156,'94d154244700434a917fa28f3090a910',0,0);
INSERT INTO "metrics" VALUES('primal_dual_integral_mean',1.22227618302612056622e-01,1797727353156,'94d154244700434a917fa28f3090a910',0,0);
INSERT INTO "metrics" VALUES('root_share',3.18596521330708537522e-01,1797727353156,'94d154244700434a917fa28f3090a910',0,0);
INSERT INTO "metrics" VALUES('time_ratio_low',1.0,1797727353156,'94d154244700434a917fa28f3090a910',0,0);
INSERT INTO "metrics" VALUES('time_ratio_high',1.0,1797727353156,'94d154244700434a917fa28f3090a910',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio',1.0,1797727353156,'94d154244700434a917fa28f3090a910',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_low',1.0,1797727353156,'94d154244700434a917fa28f3090a910',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_high',1.0,1797727353156,'94d154244700434a917fa28f3090a910',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio',1.0,1797727353156,'94d154244700434a917fa28f3090a910',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_low',1.0,1797727353156,'94d154244700434a917fa28f3090a910',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_high',1.0,1797727353156,'94d154244700434a917fa28f3090a910',0,0);
INSERT INTO "metrics" VALUES('time_ratio',8.0530848626210727037e-01,1797727353200,'cbc546e8961e474db026df8365806281',0,0);
INSERT INTO "metrics" VALUES('solved',2.0,1797727353200,'cbc546e8961e474db026df8365806281',0,0);
INSERT INTO "metrics" VALUES('failed',0.0,1797727353200,'cbc546e8961e474db026df8365806281',0,0);
INSERT INTO "metrics" VALUES('trials',2.0,1797727353200,'cbc546e8961e474db026df8365806281',0,0);
INSERT INTO "metrics" VALUES('instances',2.0,1797727353200,'cbc546e8961e474db026df8365806281',0,0);
INSERT INTO "metrics" VALUES('time_sgm',2.78642599988337871103e-03,1797727353200,'cbc546e8961e474db026df8365806281',0,0);
INSERT INTO "metrics" VALUES('nodes_sgm',2.12249899919919862148e+01,1797727353200,'cbc546e8961e474db026df8365806281',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_sgm',2.12249899919919862148e+01,1797727353200,'cbc546e8961e474db026df8365806281',0,0);
INSERT INTO "metrics" VALUES('iterations_sgm',4.29125606795987692967e+01,1797727353200,'cbc546e8961e474db026df8365806281',0,0);
INSERT INTO "metrics" VALUES('branching_time_sgm',1.44999938750888122474e-05,1797727353200,'cbc546e8961e474db026df8365806281',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_sgm',2.7719296879209032007e-03,1797727353200,'cbc546e8961e474db026df8365806281',0,0);
INSERT INTO "metrics" VALUES('time_mean',2.78698699999990751052e-03,1797727353200,'cbc546e8961e474db026df8365806281',0,0);
INSERT INTO "metrics" VALUES('nodes_mean',30.0,1797727353200,'cbc546e8961e474db026df8365806281',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_mean',30.0,1797727353200,'cbc546e8961e474db026df8365806281',0,0);
INSERT INTO "metrics" VALUES('iterations_mean',47.5,1797727353200,'cbc546e8961e474db026df8365806281',0,0);
INSERT INTO "metrics" VALUES('branching_time_mean',1.45e-05,1797727353200,'cbc546e8961e474db026df8365806281',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_mean',2.77248699999990775438e-03,1797727353200,'cbc546e8961e474db026df8365806281',0,0);
INSERT INTO "metrics" VALUES('time_par10',2.78698699999990751052e-03,1797727353200,'cbc546e8961e474db026df8365806281',0,0);
INSERT INTO "metrics" VALUES('primal_dual_integral_mean',0.2741,1797727353200,'cbc546e8961e474db026df8365806281',0,0);
INSERT INTO "metrics" VALUES('root_share',4.53708431363376962774e-01,1797727353200,'cbc546e8961e474db026df8365806281',0,0);
INSERT INTO "metrics" VALUES('time_ratio_low',1.00532413926859257036e-01,1797727353200,'cbc546e8961e474db026df8365806281',0,0);
INSERT INTO "metrics" VALUES('time_ratio_high',6.45087223825729694226e+00,1797727353200,'cbc546e8961e474db026df8365806281',0,0);
INSERT INTO "metrics" VALUES('p_value',1.0,1797727353200,'cbc546e8961e474db026df8365806281',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio',3.22415165618485310972e+00,1797727353200,'cbc546e8961e474db026df8365806281',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_low',1.83039744510817214973e+00,1797727353200,'cbc546e8961e474db026df8365806281',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_high',5.67917854663810839355e+00,1797727353200,'cbc546e8961e474db026df8365806281',0,0);
INSERT INTO "metrics" VALUES('nodes_p_value',1.0,1797727353200,'cbc546e8961e474db026df8365806281',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio',4.2161222130617392878e-01,1797727353200,'cbc546e8961e474db026df8365806281',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_low',2.02572005624947343305e-02,1797727353200,'cbc546e8961e474db026df8365806281',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_high',8.77499655524145794061e+00,1797727353200,'cbc546e8961e474db026df8365806281',0,0);
INSERT INTO "metrics" VALUES('iterations_p_value',1.0,1797727353200,'cbc546e8961e474db026df8365806281',0,0);
INSERT INTO "metrics" VALUES('time_ratio',1.01482461460978101719e+00,1797727353246,'fdd8c4091f4840eea0d6c11455d975e3',0,0);
INSERT INTO "metrics" VALUES('solved',2.0,1797727353246,'fdd8c4091f4840eea0d6c11455d975e3',0,0);
INSERT INTO "metrics" VALUES('failed',0.0,1797727353246,'fdd8c4091f4840eea0d6c11455d975e3',0,0);
INSERT INTO "metrics" VALUES('trials',2.0,1797727353246,'fdd8c4091f4840eea0d6c11455d975e3',0,0);
INSERT INTO "metrics" VALUES('instances',2.0,1797727353246,'fdd8c4091f4840eea0d6c11455d975e3',0,0);
INSERT INTO "metrics" VALUES('time_sgm',3.51136705959158215012e-03,1797727353246,'fdd8c4091f4840eea0d6c11455d975e3',0,0);
INSERT INTO "metrics" VALUES('nodes_sgm',2.65376518128902141304e+01,1797727353246,'fdd8c4091f4840eea0d6c11455d975e3',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_sgm',2.65376518128902141304e+01,1797727353246,'fdd8c4091f4840eea0d6c11455d975e3',0,0);
INSERT INTO "metrics" VALUES('iterations_sgm',4.52239649644644572381e+01,1797727353246,'fdd8c4091f4840eea0d6c11455d975e3',0,0);
INSERT INTO "metrics" VALUES('branching_time_sgm',2.6549989490290323282e-04,1797727353246,'fdd8c4091f4840eea0d6c11455d975e3',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_sgm',3.2458452646182515966e-03,1797727353246,'fdd8c4091f4840eea0d6c11455d975e3',0,0);
INSERT INTO "metrics" VALUES('time_mean',3.51245950000023121617e-03,1797727353246,'fdd8c4091f4840eea0d6c11455d975e3',0,0);
INSERT INTO "metrics" VALUES('nodes_mean',42.0,1797727353246,'fdd8c4091f4840eea0d6c11455d975e3',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_mean',42.0,1797727353246,'fdd8c4091f4840eea0d6c11455d975e3',0,0);
INSERT INTO "metrics" VALUES('iterations_mean',50.5,1797727353246,'fdd8c4091f4840eea0d6c11455d975e3',0,0);
INSERT INTO "metrics" VALUES('branching_time_mean',0.0002655,1797727353246,'fdd8c4091f4840eea0d6c11455d975e3',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_mean',3.24695950000023110526e-03,1797727353246,'fdd8c4091f4840eea0d6c11455d975e3',0,0);
INSERT INTO "metrics" VALUES('time_par10',3.51245950000023121617e-03,1797727353246,'fdd8c4091f4840eea0d6c11455d975e3',0,0);
INSERT INTO "metrics" VALUES('primal_dual_integral_mean',0.35885,1797727353246,'fdd8c4091f4840eea0d6c11455d975e3',0,0);
INSERT INTO "metrics" VALUES('root_share',0.337060541196276,1797727353246,'fdd8c4091f4840eea0d6c11455d975e3',0,0);
INSERT INTO "metrics" VALUES('time_ratio_low',2.13353712304489767648e-01,1797727353246,'fdd8c4091f4840eea0d6c11455d975e3',0,0);
INSERT INTO "metrics" VALUES('time_ratio_high',4.82704981926025489258e+00,1797727353246,'fdd8c4091f4840eea0d6c11455d975e3',0,0);
INSERT INTO "metrics" VALUES('p_value',1.0,1797727353246,'fdd8c4091f4840eea0d6c11455d975e3',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio',4.03116392874948648028e+00,1797727353246,'fdd8c4091f4840eea0d6c11455d975e3',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_low',3.526824307190553065e-01,1797727353246,'fdd8c4091f4840eea0d6c11455d975e3',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_high',4.60762465182052238787e+01,1797727353246,'fdd8c4091f4840eea0d6c11455d975e3',0,0);
INSERT INTO "metrics" VALUES('nodes_p_value',1.0,1797727353246,'fdd8c4091f4840eea0d6c11455d975e3',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio',4.4432156979168924149e-01,1797727353246,'fdd8c4091f4840eea0d6c11455d975e3',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_low',2.80274826212165290018e-02,1797727353246,'fdd8c4091f4840eea0d6c11455d975e3',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_high',7.04385977328927470608e+00,1797727353246,'fdd8c4091f4840eea0d6c11455d975e3',0,0);
INSERT INTO "metrics" VALUES('iterations_p_value',1.0,1797727353246,'fdd8c4091f4840eea0d6c11455d975e3',0,0);
INSERT INTO "metrics" VALUES('time_ratio',1.00834182755322476765e+00,1797727353300,'4a5f8c77f3474bfdaa113446ca23cb12',0,0);
INSERT INTO "metrics" VALUES('solved',2.0,1797727353300,'4a5f8c77f3474bfdaa113446ca23cb12',0,0);
INSERT INTO "metrics" VALUES('failed',0.0,1797727353300,'4a5f8c77f3474bfdaa113446ca23cb12',0,0);
INSERT INTO "metrics" VALUES('trials',2.0,1797727353300,'4a5f8c77f3474bfdaa113446ca23cb12',0,0);
INSERT INTO "metrics" VALUES('instances',2.0,1797727353300,'4a5f8c77f3474bfdaa113446ca23cb12',0,0);
INSERT INTO "metrics" VALUES('time_sgm',3.48893614434078128822e-03,1797727353300,'4a5f8c77f3474bfdaa113446ca23cb12',0,0);
INSERT INTO "metrics" VALUES('nodes_sgm',2.82491829978105570822e+01,1797727353300,'4a5f8c77f3474bfdaa113446ca23cb12',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_sgm',2.82491829978105570822e+01,1797727353300,'4a5f8c77f3474bfdaa113446ca23cb12',0,0);
INSERT INTO "metrics" VALUES('iterations_sgm',4.88220413782850926054e+01,1797727353300,'4a5f8c77f3474bfdaa113446ca23cb12',0,0);
INSERT INTO "metrics" VALUES('branching_time_sgm',0.00028999993951754,1797727353300,'4a5f8c77f3474bfdaa113446ca23cb12',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_sgm',3.19895206054309801102e-03,1797727353300,'4a5f8c77f3474bfdaa113446ca23cb12',0,0);
INSERT INTO "metrics" VALUES('time_mean',3.4900364999999045068e-03,1797727353300,'4a5f8c77f3474bfdaa113446ca23cb12',0,0);
INSERT INTO "metrics" VALUES('nodes_mean',38.0,1797727353300,'4a5f8c77f3474bfdaa113446ca23cb12',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_mean',38.0,1797727353300,'4a5f8c77f3474bfdaa113446ca23cb12',0,0);
INSERT INTO "metrics" VALUES('iterations_mean',54.5,1797727353300,'4a5f8c77f3474bfdaa113446ca23cb12',0,0);
INSERT INTO "metrics" VALUES('branching_time_mean',0.00029,1797727353300,'4a5f8c77f3474bfdaa113446ca23cb12',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_mean',3.20003649999990461352e-03,1797727353300,'4a5f8c77f3474bfdaa113446ca23cb12',0,0);
INSERT INTO "metrics" VALUES('time_par10',3.4900364999999045068e-03,1797727353300,'4a5f8c77f3474bfdaa113446ca23cb12',0,0);
INSERT INTO "metrics" VALUES('primal_dual_integral_mean',3.48249999999999948485e-01,1797727353300,'4a5f8c77f3474bfdaa113446ca23cb12',0,0);
INSERT INTO "metrics" VALUES('root_share',3.58640375251063070471e-01,1797727353300,'4a5f8c77f3474bfdaa113446ca23cb12',0,0);
INSERT INTO "metrics" VALUES('time_ratio_low',2.23728083806780358999e-01,1797727353300,'4a5f8c77f3474bfdaa113446ca23cb12',0,0);
INSERT INTO "metrics" VALUES('time_ratio_high',4.54459370452340483126e+00,1797727353300,'4a5f8c77f3474bfdaa113446ca23cb12',0,0);
INSERT INTO "metrics" VALUES('p_value',1.0,1797727353300,'4a5f8c77f3474bfdaa113446ca23cb12',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio',4.29115161809845346851e+00,1797727353300,'4a5f8c77f3474bfdaa113446ca23cb12',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_low',1.42655200046919183876e+00,1797727353300,'4a5f8c77f3474bfdaa113446ca23cb12',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_high',1.29080343397595402881e+01,1797727353300,'4a5f8c77f3474bfdaa113446ca23cb12',0,0);
INSERT INTO "metrics" VALUES('nodes_p_value',1.0,1797727353300,'4a5f8c77f3474bfdaa113446ca23cb12',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio',4.79672361383612855245e-01,1797727353300,'4a5f8c77f3474bfdaa113446ca23cb12',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_low',2.24105977934558886488e-02,1797727353300,'4a5f8c77f3474bfdaa113446ca23cb12',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_high',1.02668200284473876138e+01,1797727353300,'4a5f8c77f3474bfdaa113446ca23cb12',0,0);
INSERT INTO "metrics" VALUES('iterations_p_value',1.0,1797727353300,'4a5f8c77f3474bfdaa113446ca23cb12',0,0);
INSERT INTO "metrics" VALUES('time_ratio',1.00490957849867279527e+00,1797727353356,'758aaccd778f468c8a41e4c7e03f13f2',0,0);
INSERT INTO "metrics" VALUES('solved',2.0,1797727353356,'758aaccd778f468c8a41e4c7e03f13f2',0,0);
INSERT INTO "metrics" VALUES('failed',0.0,1797727353356,'758aaccd778f468c8a41e4c7e03f13f2',0,0);
INSERT INTO "metrics" VALUES('trials',2.0,1797727353356,'758aaccd778f468c8a41e4c7e03f13f2',0,0);
INSERT INTO "metrics" VALUES('instances',2.0,1797727353356,'758aaccd778f468c8a41e4c7e03f13f2',0,0);
INSERT INTO "metrics" VALUES('time_sgm',3.47706031269759407997e-03,1797727353356,'758aaccd778f468c8a41e4c7e03f13f2',0,0);
INSERT INTO "metrics" VALUES('nodes_sgm',2.65376518128902141304e+01,1797727353356,'758aaccd778f468c8a41e4c7e03f13f2',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_sgm',2.65376518128902141304e+01,1797727353356,'758aaccd778f468c8a41e4c7e03f13f2',0,0);
INSERT INTO "metrics" VALUES('iterations_sgm',4.52239649644644572381e+01,1797727353356,'758aaccd778f468c8a41e4c7e03f13f2',0,0);
INSERT INTO "metrics" VALUES('branching_time_sgm',2.94499996875920069111e-04,1797727353356,'758aaccd778f468c8a41e4c7e03f13f2',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_sgm',3.18255573886267817754e-03,1797727353356,'758aaccd778f468c8a41e4c7e03f13f2',0,0);
INSERT INTO "metrics" VALUES('time_mean',3.47845049999984112787e-03,1797727353356,'758aaccd778f468c8a41e4c7e03f13f2',0,0);
INSERT INTO "metrics" VALUES('nodes_mean',42.0,1797727353356,'758aaccd778f468c8a41e4c7e03f13f2',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_mean',42.0,1797727353356,'758aaccd778f468c8a41e4c7e03f13f2',0,0);
INSERT INTO "metrics" VALUES('iterations_mean',50.5,1797727353356,'758aaccd778f468c8a41e4c7e03f13f2',0,0);
INSERT INTO "metrics" VALUES('branching_time_mean',0.0002945,1797727353356,'758aaccd778f468c8a41e4c7e03f13f2',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_mean',3.18395049999984150468e-03,1797727353356,'758aaccd778f468c8a41e4c7e03f13f2',0,0);
INSERT INTO "metrics" VALUES('time_par10',3.47845049999984112787e-03,1797727353356,'758aaccd778f468c8a41e4c7e03f13f2',0,0);
INSERT INTO "metrics" VALUES('primal_dual_integral_mean',3.49699999999999955324e-01,1797727353356,'758aaccd778f468c8a41e4c7e03f13f2',0,0);
INSERT INTO "metrics" VALUES('root_share',3.25426364411407542664e-01,1797727353356,'758aaccd778f468c8a41e4c7e03f13f2',0,0);
INSERT INTO "metrics" VALUES('time_ratio_low',4.45371231141846291023e-01,1797727353356,'758aaccd778f468c8a41e4c7e03f13f2',0,0);
INSERT INTO "metrics" VALUES('time_ratio_high',2.26741915585642273001e+00,1797727353356,'758aaccd778f468c8a41e4c7e03f13f2',0,0);
INSERT INTO "metrics" VALUES('p_value',1.0,1797727353356,'758aaccd778f468c8a41e4c7e03f13f2',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio',4.03116392874948648028e+00,1797727353356,'758aaccd778f468c8a41e4c7e03f13f2',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_low',3.526824307190553065e-01,1797727353356,'758aaccd778f468c8a41e4c7e03f13f2',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_high',4.60762465182052238787e+01,1797727353356,'758aaccd778f468c8a41e4c7e03f13f2',0,0);
INSERT INTO "metrics" VALUES('nodes_p_value',1.0,1797727353356,'758aaccd778f468c8a41e4c7e03f13f2',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio',4.4432156979168924149e-01,1797727353356,'758aaccd778f468c8a41e4c7e03f13f2',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_low',2.80274826212165290018e-02,1797727353356,'758aaccd778f468c8a41e4c7e03f13f2',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_high',7.04385977328927470608e+00,1797727353356,'758aaccd778f468c8a41e4c7e03f13f2',0,0);
INSERT INTO "metrics" VALUES('iterations_p_value',1.0,1797727353356,'758aaccd778f468c8a41e4c7e03f13f2',0,0);
INSERT INTO "metrics" VALUES('time_ratio',1.07392967596606703217e+00,1797727353470,'1ad3fe50ab58430591b6a6ea00fa671e',0,0);
INSERT INTO "metrics" VALUES('solved',2.0,1797727353470,'1ad3fe50ab58430591b6a6ea00fa671e',0,0);
INSERT INTO "metrics" VALUES('failed',0.0,1797727353470,'1ad3fe50ab58430591b6a6ea00fa671e',0,0);
INSERT INTO "metrics" VALUES('trials',2.0,1797727353470,'1ad3fe50ab58430591b6a6ea00fa671e',0,0);
INSERT INTO "metrics" VALUES('instances',2.0,1797727353470,'1ad3fe50ab58430591b6a6ea00fa671e',0,0);
INSERT INTO "metrics" VALUES('time_sgm',3.71587487553710384136e-03,1797727353470,'1ad3fe50ab58430591b6a6ea00fa671e',0,0);
INSERT INTO "metrics" VALUES('nodes_sgm',2.65376518128902141304e+01,1797727353470,'1ad3fe50ab58430591b6a6ea00fa671e',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_sgm',2.65376518128902141304e+01,1797727353470,'1ad3fe50ab58430591b6a6ea00fa671e',0,0);
INSERT INTO "metrics" VALUES('iterations_sgm',4.52239649644644572381e+01,1797727353470,'1ad3fe50ab58430591b6a6ea00fa671e',0,0);
INSERT INTO "metrics" VALUES('branching_time_sgm',8.8680735036167227317e-04,1797727353470,'1ad3fe50ab58430591b6a6ea00fa671e',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_sgm',2.82981684275765031297e-03,1797727353470,'1ad3fe50ab58430591b6a6ea00fa671e',0,0);
INSERT INTO "metrics" VALUES('time_mean',3.71755050000022180256e-03,1797727353470,'1ad3fe50ab58430591b6a6ea00fa671e',0,0);
INSERT INTO "metrics" VALUES('nodes_mean',42.0,1797727353470,'1ad3fe50ab58430591b6a6ea00fa671e',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_mean',42.0,1797727353470,'1ad3fe50ab58430591b6a6ea00fa671e',0,0);
INSERT INTO "metrics" VALUES('iterations_mean',50.5,1797727353470,'1ad3fe50ab58430591b6a6ea00fa671e',0,0);
INSERT INTO "metrics" VALUES('branching_time_mean',0.000887,1797727353470,'1ad3fe50ab58430591b6a6ea00fa671e',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_mean',2.83055050000022203476e-03,1797727353470,'1ad3fe50ab58430591b6a6ea00fa671e',0,0);
INSERT INTO "metrics" VALUES('time_par10',3.71755050000022180256e-03,1797727353470,'1ad3fe50ab58430591b6a6ea00fa671e',0,0);
INSERT INTO "metrics" VALUES('primal_dual_integral_mean',4.24949999999999938893e-01,1797727353470,'1ad3fe50ab58430591b6a6ea00fa671e',0,0);
INSERT INTO "metrics" VALUES('root_share',3.55452333465259728839e-01,1797727353470,'1ad3fe50ab58430591b6a6ea00fa671e',0,0);
INSERT INTO "metrics" VALUES('time_ratio_low',5.62728998945822844746e-01,1797727353470,'1ad3fe50ab58430591b6a6ea00fa671e',0,0);
INSERT INTO "metrics" VALUES('time_ratio_high',2.04952108578221636747e+00,1797727353470,'1ad3fe50ab58430591b6a6ea00fa671e',0,0);
INSERT INTO "metrics" VALUES('p_value',1.0,1797727353470,'1ad3fe50ab58430591b6a6ea00fa671e',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio',4.03116392874948648028e+00,1797727353470,'1ad3fe50ab58430591b6a6ea00fa671e',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_low',3.526824307190553065e-01,1797727353470,'1ad3fe50ab58430591b6a6ea00fa671e',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_high',4.60762465182052238787e+01,1797727353470,'1ad3fe50ab58430591b6a6ea00fa671e',0,0);
INSERT INTO "metrics" VALUES('nodes_p_value',1.0,1797727353470,'1ad3fe50ab58430591b6a6ea00fa671e',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio',4.4432156979168924149e-01,1797727353470,'1ad3fe50ab58430591b6a6ea00fa671e',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_low',2.80274826212165290018e-02,1797727353470,'1ad3fe50ab58430591b6a6ea00fa671e',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_high',7.04385977328927470608e+00,1797727353470,'1ad3fe50ab58430591b6a6ea00fa671e',0,0);
INSERT INTO "metrics" VALUES('iterations_p_value',1.0,1797727353470,'1ad3fe50ab58430591b6a6ea00fa671e',0,0);
INSERT INTO "metrics" VALUES('time_ratio',1.02533203424458663199e+00,1797727353582,'58619253c2b14646aae5e6c5a55b389c',0,0);
INSERT INTO "metrics" VALUES('solved',2.0,1797727353582,'58619253c2b14646aae5e6c5a55b389c',0,0);
INSERT INTO "metrics" VALUES('failed',0.0,1797727353582,'58619253c2b14646aae5e6c5a55b389c',0,0);
INSERT INTO "metrics" VALUES('trials',2.0,1797727353582,'58619253c2b14646aae5e6c5a55b389c',0,0);
INSERT INTO "metrics" VALUES('instances',2.0,1797727353582,'58619253c2b14646aae5e6c5a55b389c',0,0);
INSERT INTO "metrics" VALUES('time_sgm',3.54772349661114415678e-03,1797727353582,'58619253c2b14646aae5e6c5a55b389c',0,0);
INSERT INTO "metrics" VALUES('nodes_sgm',2.65376518128902141304e+01,1797727353582,'58619253c2b14646aae5e6c5a55b389c',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_sgm',2.65376518128902141304e+01,1797727353582,'58619253c2b14646aae5e6c5a55b389c',0,0);
INSERT INTO "metrics" VALUES('iterations_sgm',4.52239649644644572381e+01,1797727353582,'58619253c2b14646aae5e6c5a55b389c',0,0);
INSERT INTO "metrics" VALUES('branching_time_sgm',3.31997550813127042471e-04,1797727353582,'58619253c2b14646aae5e6c5a55b389c',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_sgm',3.21583292419916604715e-03,1797727353582,'58619253c2b14646aae5e6c5a55b389c',0,0);
INSERT INTO "metrics" VALUES('time_mean',3.54901399999985045496e-03,1797727353582,'58619253c2b14646aae5e6c5a55b389c',0,0);
INSERT INTO "metrics" VALUES('nodes_mean',42.0,1797727353582,'58619253c2b14646aae5e6c5a55b389c',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_mean',42.0,1797727353582,'58619253c2b14646aae5e6c5a55b389c',0,0);
INSERT INTO "metrics" VALUES('iterations_mean',50.5,1797727353582,'58619253c2b14646aae5e6c5a55b389c',0,0);
INSERT INTO "metrics" VALUES('branching_time_mean',3.31999999999999938389e-04,1797727353582,'58619253c2b14646aae5e6c5a55b389c',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_mean',3.217013999999850625e-03,1797727353582,'58619253c2b14646aae5e6c5a55b389c',0,0);
INSERT INTO "metrics" VALUES('time_par10',3.54901399999985045496e-03,1797727353582,'58619253c2b14646aae5e6c5a55b389c',0,0);
INSERT INTO "metrics" VALUES('primal_dual_integral_mean',0.3548,1797727353582,'58619253c2b14646aae5e6c5a55b389c',0,0);
INSERT INTO "metrics" VALUES('root_share',3.57185685939853170278e-01,1797727353582,'58619253c2b14646aae5e6c5a55b389c',0,0);
INSERT INTO "metrics" VALUES('time_ratio_low',3.23493945859869513892e-01,1797727353582,'58619253c2b14646aae5e6c5a55b389c',0,0);
INSERT INTO "metrics" VALUES('time_ratio_high',3.24984684845862759061e+00,1797727353582,'58619253c2b14646aae5e6c5a55b389c',0,0);
INSERT INTO "metrics" VALUES('p_value',1.0,1797727353582,'58619253c2b14646aae5e6c5a55b389c',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio',4.03116392874948648028e+00,1797727353582,'58619253c2b14646aae5e6c5a55b389c',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_low',3.526824307190553065e-01,1797727353582,'58619253c2b14646aae5e6c5a55b389c',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_high',4.60762465182052238787e+01,1797727353582,'58619253c2b14646aae5e6c5a55b389c',0,0);
INSERT INTO "metrics" VALUES('nodes_p_value',1.0,1797727353582,'58619253c2b14646aae5e6c5a55b389c',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio',4.4432156979168924149e-01,1797727353582,'58619253c2b14646aae5e6c5a55b389c',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_low',2.80274826212165290018e-02,1797727353582,'58619253c2b14646aae5e6c5a55b389c',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_high',7.04385977328927470608e+00,1797727353582,'58619253c2b14646aae5e6c5a55b389c',0,0);
INSERT INTO "metrics" VALUES('iterations_p_value',1.0,1797727353582,'58619253c2b14646aae5e6c5a55b389c',0,0);
INSERT INTO "metrics" VALUES('time_ratio',1.16737489452670306633e+00,1797727353698,'fd09b96039cb4056a5309b5fb943a99f',0,0);
INSERT INTO "metrics" VALUES('solved',2.0,1797727353698,'fd09b96039cb4056a5309b5fb943a99f',0,0);
INSERT INTO "metrics" VALUES('failed',0.0,1797727353698,'fd09b96039cb4056a5309b5fb943a99f',0,0);
INSERT INTO "metrics" VALUES('trials',2.0,1797727353698,'fd09b96039cb4056a5309b5fb943a99f',0,0);
INSERT INTO "metrics" VALUES('instances',2.0,1797727353698,'fd09b96039cb4056a5309b5fb943a99f',0,0);
INSERT INTO "metrics" VALUES('time_sgm',4.03920213584042352844e-03,1797727353698,'fd09b96039cb4056a5309b5fb943a99f',0,0);
INSERT INTO "metrics" VALUES('nodes_sgm',2.65376518128902141304e+01,1797727353698,'fd09b96039cb4056a5309b5fb943a99f',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_sgm',2.65376518128902141304e+01,1797727353698,'fd09b96039cb4056a5309b5fb943a99f',0,0);
INSERT INTO "metrics" VALUES('iterations_sgm',4.52239649644644572381e+01,1797727353698,'fd09b96039cb4056a5309b5fb943a99f',0,0);
INSERT INTO "metrics" VALUES('branching_time_sgm',3.21497855564433713659e-04,1797727353698,'fd09b96039cb4056a5309b5fb943a99f',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_sgm',3.71784774655124425346e-03,1797727353698,'fd09b96039cb4056a5309b5fb943a99f',0,0);
INSERT INTO "metrics" VALUES('time_mean',4.04178349999995134567e-03,1797727353698,'fd09b96039cb4056a5309b5fb943a99f',0,0);
INSERT INTO "metrics" VALUES('nodes_mean',42.0,1797727353698,'fd09b96039cb4056a5309b5fb943a99f',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_mean',42.0,1797727353698,'fd09b96039cb4056a5309b5fb943a99f',0,0);
INSERT INTO "metrics" VALUES('iterations_mean',50.5,1797727353698,'fd09b96039cb4056a5309b5fb943a99f',0,0);
INSERT INTO "metrics" VALUES('branching_time_mean',3.21499999999999954217e-04,1797727353698,'fd09b96039cb4056a5309b5fb943a99f',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_mean',3.72028349999995117461e-03,1797727353698,'fd09b96039cb4056a5309b5fb943a99f',0,0);
INSERT INTO "metrics" VALUES('time_par10',4.04178349999995134567e-03,1797727353698,'fd09b96039cb4056a5309b5fb943a99f',0,0);
INSERT INTO "metrics" VALUES('primal_dual_integral_mean',0.4025,1797727353698,'fd09b96039cb4056a5309b5fb943a99f',0,0);
INSERT INTO "metrics" VALUES('root_share',3.43823215667045101184e-01,1797727353698,'fd09b96039cb4056a5309b5fb943a99f',0,0);
INSERT INTO "metrics" VALUES('time_ratio_low',9.1430633217040513383e-01,1797727353698,'fd09b96039cb4056a5309b5fb943a99f',0,0);
INSERT INTO "metrics" VALUES('time_ratio_high',1.49048967115459540799e+00,1797727353698,'fd09b96039cb4056a5309b5fb943a99f',0,0);
INSERT INTO "metrics" VALUES('p_value',1.0,1797727353698,'fd09b96039cb4056a5309b5fb943a99f',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio',4.03116392874948648028e+00,1797727353698,'fd09b96039cb4056a5309b5fb943a99f',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_low',3.526824307190553065e-01,1797727353698,'fd09b96039cb4056a5309b5fb943a99f',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_high',4.60762465182052238787e+01,1797727353698,'fd09b96039cb4056a5309b5fb943a99f',0,0);
INSERT INTO "metrics" VALUES('nodes_p_value',1.0,1797727353698,'fd09b96039cb4056a5309b5fb943a99f',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio',4.4432156979168924149e-01,1797727353698,'fd09b96039cb4056a5309b5fb943a99f',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_low',2.80274826212165290018e-02,1797727353698,'fd09b96039cb4056a5309b5fb943a99f',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_high',7.04385977328927470608e+00,1797727353698,'fd09b96039cb4056a5309b5fb943a99f',0,0);
INSERT INTO "metrics" VALUES('iterations_p_value',1.0,1797727353698,'fd09b96039cb4056a5309b5fb943a99f',0,0);
INSERT INTO "metrics" VALUES('time_ratio',1.16099361674150602929e+00,1797727353808,'729111bf8b6641978c975dc8940c542c',0,0);
INSERT INTO "metrics" VALUES('solved',2.0,1797727353808,'729111bf8b6641978c975dc8940c542c',0,0);
INSERT INTO "metrics" VALUES('failed',0.0,1797727353808,'729111bf8b6641978c975dc8940c542c',0,0);
INSERT INTO "metrics" VALUES('trials',2.0,1797727353808,'729111bf8b6641978c975dc8940c542c',0,0);
INSERT INTO "metrics" VALUES('instances',2.0,1797727353808,'729111bf8b6641978c975dc8940c542c',0,0);
INSERT INTO "metrics" VALUES('time_sgm',4.0171224500597825513e-03,1797727353808,'729111bf8b6641978c975dc8940c542c',0,0);
INSERT INTO "metrics" VALUES('nodes_sgm',2.65376518128902141304e+01,1797727353808,'729111bf8b6641978c975dc8940c542c',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_sgm',2.65376518128902141304e+01,1797727353808,'729111bf8b6641978c975dc8940c542c',0,0);
INSERT INTO "metrics" VALUES('iterations_sgm',4.52239649644644572381e+01,1797727353808,'729111bf8b6641978c975dc8940c542c',0,0);
INSERT INTO "metrics" VALUES('branching_time_sgm',3.92996720788724661875e-04,1797727353808,'729111bf8b6641978c975dc8940c542c',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_sgm',3.62429306638564459677e-03,1797727353808,'729111bf8b6641978c975dc8940c542c',0,0);
INSERT INTO "metrics" VALUES('time_mean',4.01945849999996163148e-03,1797727353808,'729111bf8b6641978c975dc8940c542c',0,0);
INSERT INTO "metrics" VALUES('nodes_mean',42.0,1797727353808,'729111bf8b6641978c975dc8940c542c',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_mean',42.0,1797727353808,'729111bf8b6641978c975dc8940c542c',0,0);
INSERT INTO "metrics" VALUES('iterations_mean',50.5,1797727353808,'729111bf8b6641978c975dc8940c542c',0,0);
INSERT INTO "metrics" VALUES('branching_time_mean',0.000393,1797727353808,'729111bf8b6641978c975dc8940c542c',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_mean',3.62645849999996194509e-03,1797727353808,'729111bf8b6641978c975dc8940c542c',0,0);
INSERT INTO "metrics" VALUES('time_par10',4.01945849999996163148e-03,1797727353808,'729111bf8b6641978c975dc8940c542c',0,0);
INSERT INTO "metrics" VALUES('primal_dual_integral_mean',3.9599999999999996314e-01,1797727353808,'729111bf8b6641978c975dc8940c542c',0,0);
INSERT INTO "metrics" VALUES('root_share',3.22462341631347126913e-01,1797727353808,'729111bf8b6641978c975dc8940c542c',0,0);
INSERT INTO "metrics" VALUES('time_ratio_low',1.08566135105206851285e+00,1797727353808,'729111bf8b6641978c975dc8940c542c',0,0);
INSERT INTO "metrics" VALUES('time_ratio_high',1.24155306515086327756e+00,1797727353808,'729111bf8b6641978c975dc8940c542c',0,0);
INSERT INTO "metrics" VALUES('p_value',1.0,1797727353808,'729111bf8b6641978c975dc8940c542c',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio',4.03116392874948648028e+00,1797727353808,'729111bf8b6641978c975dc8940c542c',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_low',3.526824307190553065e-01,1797727353808,'729111bf8b6641978c975dc8940c542c',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_high',4.60762465182052238787e+01,1797727353808,'729111bf8b6641978c975dc8940c542c',0,0);
INSERT INTO "metrics" VALUES('nodes_p_value',1.0,1797727353808,'729111bf8b6641978c975dc8940c542c',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio',4.4432156979168924149e-01,1797727353808,'729111bf8b6641978c975dc8940c542c',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_low',2.80274826212165290018e-02,1797727353808,'729111bf8b6641978c975dc8940c542c',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_high',7.04385977328927470608e+00,1797727353808,'729111bf8b6641978c975dc8940c542c',0,0);
INSERT INTO "metrics" VALUES('iterations_p_value',1.0,1797727353808,'729111bf8b6641978c975dc8940c542c',0,0);
INSERT INTO "metrics" VALUES('time_ratio',1.15653194428215289057e+00,1797727353921,'03ba19d859a046969895587de6d10b18',0,0);
INSERT INTO "metrics" VALUES('solved',2.0,1797727353921,'03ba19d859a046969895587de6d10b18',0,0);
INSERT INTO "metrics" VALUES('failed',0.0,1797727353921,'03ba19d859a046969895587de6d10b18',0,0);
INSERT INTO "metrics" VALUES('trials',2.0,1797727353921,'03ba19d859a046969895587de6d10b18',0,0);
INSERT INTO "metrics" VALUES('instances',2.0,1797727353921,'03ba19d859a046969895587de6d10b18',0,0);
INSERT INTO "metrics" VALUES('time_sgm',4.00168473847995094516e-03,1797727353921,'03ba19d859a046969895587de6d10b18',0,0);
INSERT INTO "metrics" VALUES('nodes_sgm',2.65376518128902141304e+01,1797727353921,'03ba19d859a046969895587de6d10b18',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_sgm',2.65376518128902141304e+01,1797727353921,'03ba19d859a046969895587de6d10b18',0,0);
INSERT INTO "metrics" VALUES('iterations_sgm',4.52239649644644572381e+01,1797727353921,'03ba19d859a046969895587de6d10b18',0,0);
INSERT INTO "metrics" VALUES('branching_time_sgm',3.19999800063979487115e-04,1797727353921,'03ba19d859a046969895587de6d10b18',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_sgm',3.68172407786029410106e-03,1797727353921,'03ba19d859a046969895587de6d10b18',0,0);
INSERT INTO "metrics" VALUES('time_mean',4.00371000000010468511e-03,1797727353921,'03ba19d859a046969895587de6d10b18',0,0);
INSERT INTO "metrics" VALUES('nodes_mean',42.0,1797727353921,'03ba19d859a046969895587de6d10b18',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_mean',42.0,1797727353921,'03ba19d859a046969895587de6d10b18',0,0);
INSERT INTO "metrics" VALUES('iterations_mean',50.5,1797727353921,'03ba19d859a046969895587de6d10b18',0,0);
INSERT INTO "metrics" VALUES('branching_time_mean',3.19999999999999971966e-04,1797727353921,'03ba19d859a046969895587de6d10b18',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_mean',3.68371000000010471314e-03,1797727353921,'03ba19d859a046969895587de6d10b18',0,0);
INSERT INTO "metrics" VALUES('time_par10',4.00371000000010468511e-03,1797727353921,'03ba19d859a046969895587de6d10b18',0,0);
INSERT INTO "metrics" VALUES('primal_dual_integral_mean',3.94449999999999911803e-01,1797727353921,'03ba19d859a046969895587de6d10b18',0,0);
INSERT INTO "metrics" VALUES('root_share',3.52257031603202763747e-01,1797727353921,'03ba19d859a046969895587de6d10b18',0,0);
INSERT INTO "metrics" VALUES('time_ratio_low',0.691383202397451,1797727353921,'03ba19d859a046969895587de6d10b18',0,0);
INSERT INTO "metrics" VALUES('time_ratio_high',1.93462342374951057344e+00,1797727353921,'03ba19d859a046969895587de6d10b18',0,0);
INSERT INTO "metrics" VALUES('p_value',1.0,1797727353921,'03ba19d859a046969895587de6d10b18',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio',4.03116392874948648028e+00,1797727353921,'03ba19d859a046969895587de6d10b18',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_low',3.526824307190553065e-01,1797727353921,'03ba19d859a046969895587de6d10b18',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_high',4.60762465182052238787e+01,1797727353921,'03ba19d859a046969895587de6d10b18',0,0);
INSERT INTO "metrics" VALUES('nodes_p_value',1.0,1797727353921,'03ba19d859a046969895587de6d10b18',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio',4.4432156979168924149e-01,1797727353921,'03ba19d859a046969895587de6d10b18',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_low',2.80274826212165290018e-02,1797727353921,'03ba19d859a046969895587de6d10b18',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_high',7.04385977328927470608e+00,1797727353921,'03ba19d859a046969895587de6d10b18',0,0);
INSERT INTO "metrics" VALUES('iterations_p_value',1.0,1797727353921,'03ba19d859a046969895587de6d10b18',0,0);
INSERT INTO "metrics" VALUES('solved',2.0,1797727354017,'20d4b7a0fd1b406b9bdbbf39540e8d00',0,0);
INSERT INTO "metrics" VALUES('failed',0.0,1797727354017,'20d4b7a0fd1b406b9bdbbf39540e8d00',0,0);
INSERT INTO "metrics" VALUES('trials',2.0,1797727354017,'20d4b7a0fd1b406b9bdbbf39540e8d00',0,0);
INSERT INTO "metrics" VALUES('instances',2.0,1797727354017,'20d4b7a0fd1b406b9bdbbf39540e8d00',0,0);
INSERT INTO "metrics" VALUES('time_sgm',3.47706031269759407997e-03,1797727354017,'20d4b7a0fd1b406b9bdbbf39540e8d00',0,0);
INSERT INTO "metrics" VALUES('nodes_sgm',2.65376518128902141304e+01,1797727354017,'20d4b7a0fd1b406b9bdbbf39540e8d00',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_sgm',2.65376518128902141304e+01,1797727354017,'20d4b7a0fd1b406b9bdbbf39540e8d00',0,0);
INSERT INTO "metrics" VALUES('iterations_sgm',4.52239649644644572381e+01,1797727354017,'20d4b7a0fd1b406b9bdbbf39540e8d00',0,0);
INSERT INTO "metrics" VALUES('branching_time_sgm',2.94499996875920069111e-04,1797727354017,'20d4b7a0fd1b406b9bdbbf39540e8d00',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_sgm',3.18255573886267817754e-03,1797727354017,'20d4b7a0fd1b406b9bdbbf39540e8d00',0,0);
INSERT INTO "metrics" VALUES('time_mean',3.47845049999984112787e-03,1797727354017,'20d4b7a0fd1b406b9bdbbf39540e8d00',0,0);
INSERT INTO "metrics" VALUES('nodes_mean',42.0,1797727354017,'20d4b7a0fd1b406b9bdbbf39540e8d00',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_mean',42.0,1797727354017,'20d4b7a0fd1b406b9bdbbf39540e8d00',0,0);
INSERT INTO "metrics" VALUES('iterations_mean',50.5,1797727354017,'20d4b7a0fd1b406b9bdbbf39540e8d00',0,0);
INSERT INTO "metrics" VALUES('branching_time_mean',0.0002945,1797727354017,'20d4b7a0fd1b406b9bdbbf39540e8d00',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_mean',3.18395049999984150468e-03,1797727354017,'20d4b7a0fd1b406b9bdbbf39540e8d00',0,0);
INSERT INTO "metrics" VALUES('time_par10',3.47845049999984112787e-03,1797727354017,'20d4b7a0fd1b406b9bdbbf39540e8d00',0,0);
INSERT INTO "metrics" VALUES('primal_dual_integral_mean',3.49699999999999955324e-01,1797727354017,'20d4b7a0fd1b406b9bdbbf39540e8d00',0,0);
INSERT INTO "metrics" VALUES('root_share',3.25426364411407542664e-01,1797727354017,'20d4b7a0fd1b406b9bdbbf39540e8d00',0,0);
INSERT INTO "metrics" VALUES('time_ratio',1.00490957849867279527e+00,1797727354017,'20d4b7a0fd1b406b9bdbbf39540e8d00',0,0);
INSERT INTO "metrics" VALUES('time_ratio_low',4.45371231141846291023e-01,1797727354017,'20d4b7a0fd1b406b9bdbbf39540e8d00',0,0);
INSERT INTO "metrics" VALUES('time_ratio_high',2.26741915585642273001e+00,1797727354017,'20d4b7a0fd1b406b9bdbbf39540e8d00',0,0);
INSERT INTO "metrics" VALUES('p_value',1.0,1797727354017,'20d4b7a0fd1b406b9bdbbf39540e8d00',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio',4.03116392874948648028e+00,1797727354017,'20d4b7a0fd1b406b9bdbbf39540e8d00',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_low',3.526824307190553065e-01,1797727354017,'20d4b7a0fd1b406b9bdbbf39540e8d00',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_high',4.60762465182052238787e+01,1797727354017,'20d4b7a0fd1b406b9bdbbf39540e8d00',0,0);
INSERT INTO "metrics" VALUES('nodes_p_value',1.0,1797727354017,'20d4b7a0fd1b406b9bdbbf39540e8d00',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio',4.4432156979168924149e-01,1797727354017,'20d4b7a0fd1b406b9bdbbf39540e8d00',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_low',2.80274826212165290018e-02,1797727354017,'20d4b7a0fd1b406b9bdbbf39540e8d00',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_high',7.04385977328927470608e+00,1797727354017,'20d4b7a0fd1b406b9bdbbf39540e8d00',0,0);
INSERT INTO "metrics" VALUES('iterations_p_value',1.0,1797727354017,'20d4b7a0fd1b406b9bdbbf39540e8d00',0,0);
INSERT INTO "metrics" VALUES('fitness_best',1.1477729594634697996e+00,1797727356700,'e825b6c1a17e435395370bb3738a6369',1,0);
INSERT INTO "metrics" VALUES('fitness_median',1.29422896652755836655e+00,1797727356700,'e825b6c1a17e435395370bb3738a6369',1,0);
INSERT INTO "metrics" VALUES('fitness_best',1.01369680297434539006e+00,1797727357024,'e825b6c1a17e435395370bb3738a6369',2,0);
INSERT INTO "metrics" VALUES('fitness_median',1.17186361241842229574e+00,1797727357024,'e825b6c1a17e435395370bb3738a6369',2,0);
INSERT INTO "metrics" VALUES('fitness_best',1.15089327187021273068e+00,1797727357378,'e825b6c1a17e435395370bb3738a6369',3,0);
INSERT INTO "metrics" VALUES('fitness_median',1.20301951932058681649e+00,1797727357378,'e825b6c1a17e435395370bb3738a6369',3,0);
INSERT INTO "metrics" VALUES('fitness_best',1.00336319435219123441e+00,1797727357749,'e825b6c1a17e435395370bb3738a6369',4,0);
INSERT INTO "metrics" VALUES('fitness_median',1.16767722989520672527e+00,1797727357749,'e825b6c1a17e435395370bb3738a6369',4,0);
INSERT INTO "metrics" VALUES('fitness_best',1.01138952164009121581e+00,1797727358020,'e825b6c1a17e435395370bb3738a6369',5,0);
INSERT INTO "metrics" VALUES('fitness_median',1.16513043949955674705e+00,1797727358020,'e825b6c1a17e435395370bb3738a6369',5,0);
INSERT INTO "metrics" VALUES('fitness_best',9.76180201312373374555e-01,1797727358326,'e825b6c1a17e435395370bb3738a6369',6,0);
INSERT INTO "metrics" VALUES('fitness_median',1.16496234892588201859e+00,1797727358326,'e825b6c1a17e435395370bb3738a6369',6,0);
INSERT INTO "metrics" VALUES('fitness_best',9.5732573527019060311e-01,1797727358905,'e825b6c1a17e435395370bb3738a6369',7,0);
INSERT INTO "metrics" VALUES('fitness_median',1.16141536801963196623e+00,1797727358905,'e825b6c1a17e435395370bb3738a6369',7,0);
INSERT INTO "metrics" VALUES('time_ratio',1.0,1797727363755,'ce71177f8bc5484a9d1e64445e95d531',0,0);
INSERT INTO "metrics" VALUES('solved',28.0,1797727363755,'ce71177f8bc5484a9d1e64445e95d531',0,0);
INSERT INTO "metrics" VALUES('failed',0.0,1797727363755,'ce71177f8bc5484a9d1e64445e95d531',0,0);
INSERT INTO "metrics" VALUES('trials',28.0,1797727363755,'ce71177f8bc5484a9d1e64445e95d531',0,0);
INSERT INTO "metrics" VALUES('instances',3.0,1797727363755,'ce71177f8bc5484a9d1e64445e95d531',0,0);
INSERT INTO "metrics" VALUES('time_sgm',2.09518021586421812618e-02,1797727363755,'ce71177f8bc5484a9d1e64445e95d531',0,0);
INSERT INTO "metrics" VALUES('nodes_sgm',3.1735872270857878874e+01,1797727363755,'ce71177f8bc5484a9d1e64445e95d531',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_sgm',6.30362724768717797019e+01,1797727363755,'ce71177f8bc5484a9d1e64445e95d531',0,0);
INSERT INTO "metrics" VALUES('iterations_sgm',2.98608892432109769288e+02,1797727363755,'ce71177f8bc5484a9d1e64445e95d531',0,0);
INSERT INTO "metrics" VALUES('branching_time_sgm',2.95134371897670059331e-03,1797727363755,'ce71177f8bc5484a9d1e64445e95d531',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_sgm',1.80001314186245299497e-02,1797727363755,'ce71177f8bc5484a9d1e64445e95d531',0,0);
INSERT INTO "metrics" VALUES('time_mean',2.09580166071428979079e-02,1797727363755,'ce71177f8bc5484a9d1e64445e95d531',0,0);
INSERT INTO "metrics" VALUES('nodes_mean',3.41785714285714306006e+01,1797727363755,'ce71177f8bc5484a9d1e64445e95d531',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_mean',6.71785714285714306024e+01,1797727363755,'ce71177f8bc5484a9d1e64445e95d531',0,0);
INSERT INTO "metrics" VALUES('iterations_mean',306.0,1797727363755,'ce71177f8bc5484a9d1e64445e95d531',0,0);
INSERT INTO "metrics" VALUES('branching_time_mean',2.95178571428571364862e-03,1797727363755,'ce71177f8bc5484a9d1e64445e95d531',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_mean',1.80062308928571820909e-02,1797727363755,'ce71177f8bc5484a9d1e64445e95d531',0,0);
INSERT INTO "metrics" VALUES('time_par10',2.09580166071428979079e-02,1797727363755,'ce71177f8bc5484a9d1e64445e95d531',0,0);
INSERT INTO "metrics" VALUES('primal_dual_integral_mean',1.76460509969658563278e-01,1797727363755,'ce71177f8bc5484a9d1e64445e95d531',0,0);
INSERT INTO "metrics" VALUES('root_share',5.97499153345627198596e-01,1797727363755,'ce71177f8bc5484a9d1e64445e95d531',0,0);
INSERT INTO "metrics" VALUES('time_ratio_low',1.0,1797727363755,'ce71177f8bc5484a9d1e64445e95d531',0,0);
INSERT INTO "metrics" VALUES('time_ratio_high',1.0,1797727363755,'ce71177f8bc5484a9d1e64445e95d531',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio',1.0,1797727363755,'ce71177f8bc5484a9d1e64445e95d531',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_low',1.0,1797727363755,'ce71177f8bc5484a9d1e64445e95d531',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_high',1.0,1797727363755,'ce71177f8bc5484a9d1e64445e95d531',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio',1.0,1797727363755,'ce71177f8bc5484a9d1e64445e95d531',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_low',1.0,1797727363755,'ce71177f8bc5484a9d1e64445e95d531',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_high',1.0,1797727363755,'ce71177f8bc5484a9d1e64445e95d531',0,0);
INSERT INTO "metrics" VALUES('time_ratio',0.996176490661137,1797727363825,'c7a76b988e084427a0438cf30ca728a7',0,0);
INSERT INTO "metrics" VALUES('solved',28.0,1797727363825,'c7a76b988e084427a0438cf30ca728a7',0,0);
INSERT INTO "metrics" VALUES('failed',0.0,1797727363825,'c7a76b988e084427a0438cf30ca728a7',0,0);
INSERT INTO "metrics" VALUES('trials',28.0,1797727363825,'c7a76b988e084427a0438cf30ca728a7',0,0);
INSERT INTO "metrics" VALUES('instances',3.0,1797727363825,'c7a76b988e084427a0438cf30ca728a7',0,0);
INSERT INTO "metrics" VALUES('time_sgm',2.0871692747422603692e-02,1797727363825,'c7a76b988e084427a0438cf30ca728a7',0,0);
INSERT INTO "metrics" VALUES('nodes_sgm',5.69106281757500838142e+01,1797727363825,'c7a76b988e084427a0438cf30ca728a7',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_sgm',5.69106281757500838142e+01,1797727363825,'c7a76b988e084427a0438cf30ca728a7',0,0);
INSERT INTO "metrics" VALUES('iterations_sgm',2.0731094056709960683e+02,1797727363825,'c7a76b988e084427a0438cf30ca728a7',0,0);
INSERT INTO "metrics" VALUES('branching_time_sgm',4.38213468589170287645e-05,1797727363825,'c7a76b988e084427a0438cf30ca728a7',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_sgm',2.08278947889295913686e-02,1797727363825,'c7a76b988e084427a0438cf30ca728a7',0,0);
INSERT INTO "metrics" VALUES('time_mean',2.08762544285713107228e-02,1797727363825,'c7a76b988e084427a0438cf30ca728a7',0,0);
INSERT INTO "metrics" VALUES('nodes_mean',6.0464285714285715299e+01,1797727363825,'c7a76b988e084427a0438cf30ca728a7',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_mean',6.0464285714285715299e+01,1797727363825,'c7a76b988e084427a0438cf30ca728a7',0,0);
INSERT INTO "metrics" VALUES('iterations_mean',2.11357142857142861198e+02,1797727363825,'c7a76b988e084427a0438cf30ca728a7',0,0);
INSERT INTO "metrics" VALUES('branching_time_mean',4.38214285714285552934e-05,1797727363825,'c7a76b988e084427a0438cf30ca728a7',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_mean',2.08324329999998829332e-02,1797727363825,'c7a76b988e084427a0438cf30ca728a7',0,0);
INSERT INTO "metrics" VALUES('time_par10',2.08762544285713107228e-02,1797727363825,'c7a76b988e084427a0438cf30ca728a7',0,0);
INSERT INTO "metrics" VALUES('primal_dual_integral_mean',1.63395482185863777369e-01,1797727363825,'c7a76b988e084427a0438cf30ca728a7',0,0);
INSERT INTO "metrics" VALUES('root_share',5.999577572005855286e-01,1797727363825,'c7a76b988e084427a0438cf30ca728a7',0,0);
INSERT INTO "metrics" VALUES('time_ratio_low',9.52472024748028056606e-01,1797727363825,'c7a76b988e084427a0438cf30ca728a7',0,0);
INSERT INTO "metrics" VALUES('time_ratio_high',1.04188634916439015754e+00,1797727363825,'c7a76b988e084427a0438cf30ca728a7',0,0);
INSERT INTO "metrics" VALUES('p_value',1.0,1797727363825,'c7a76b988e084427a0438cf30ca728a7',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio',1.7932586723954471175e+00,1797727363825,'c7a76b988e084427a0438cf30ca728a7',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_low',1.43202032409788859723e+00,1797727363825,'c7a76b988e084427a0438cf30ca728a7',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_high',2.2456222247734403119e+00,1797727363825,'c7a76b988e084427a0438cf30ca728a7',0,0);
INSERT INTO "metrics" VALUES('nodes_p_value',0.5,1797727363825,'c7a76b988e084427a0438cf30ca728a7',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio',6.94255749983175074468e-01,1797727363825,'c7a76b988e084427a0438cf30ca728a7',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_low',5.7441518020394710664e-01,1797727363825,'c7a76b988e084427a0438cf30ca728a7',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_high',8.39098726836517760929e-01,1797727363825,'c7a76b988e084427a0438cf30ca728a7',0,0);
INSERT INTO "metrics" VALUES('iterations_p_value',0.5,1797727363825,'c7a76b988e084427a0438cf30ca728a7',0,0);
INSERT INTO "metrics" VALUES('time_ratio',1.00524555566822937358e+00,1797727363892,'048d819344ed4d0eb9df67b3e2917af6',0,0);
INSERT INTO "metrics" VALUES('solved',28.0,1797727363892,'048d819344ed4d0eb9df67b3e2917af6',0,0);
INSERT INTO "metrics" VALUES('failed',0.0,1797727363892,'048d819344ed4d0eb9df67b3e2917af6',0,0);
INSERT INTO "metrics" VALUES('trials',28.0,1797727363892,'048d819344ed4d0eb9df67b3e2917af6',0,0);
INSERT INTO "metrics" VALUES('instances',3.0,1797727363892,'048d819344ed4d0eb9df67b3e2917af6',0,0);
INSERT INTO "metrics" VALUES('time_sgm',2.10617060032150665849e-02,1797727363892,'048d819344ed4d0eb9df67b3e2917af6',0,0);
INSERT INTO "metrics" VALUES('nodes_sgm',4.51167347846400801358e+01,1797727363892,'048d819344ed4d0eb9df67b3e2917af6',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_sgm',5.29858871726491571525e+01,1797727363892,'048d819344ed4d0eb9df67b3e2917af6',0,0);
INSERT INTO "metrics" VALUES('iterations_sgm',2.38921259418411239031e+02,1797727363892,'048d819344ed4d0eb9df67b3e2917af6',0,0);
INSERT INTO "metrics" VALUES('branching_time_sgm',1.18732372187863662212e-03,1797727363892,'048d819344ed4d0eb9df67b3e2917af6',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_sgm',1.98743171321302605769e-02,1797727363892,'048d819344ed4d0eb9df67b3e2917af6',0,0);
INSERT INTO "metrics" VALUES('time_mean',2.10680773214285861627e-02,1797727363892,'048d819344ed4d0eb9df67b3e2917af6',0,0);
INSERT INTO "metrics" VALUES('nodes_mean',4.63214285714285693967e+01,1797727363892,'048d819344ed4d0eb9df67b3e2917af6',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_mean',5.5464285714285715299e+01,1797727363892,'048d819344ed4d0eb9df67b3e2917af6',0,0);
INSERT INTO "metrics" VALUES('iterations_mean',2.47892857142857138798e+02,1797727363892,'048d819344ed4d0eb9df67b3e2917af6',0,0);
INSERT INTO "metrics" VALUES('branching_time_mean',1.18764285714285694646e-03,1797727363892,'048d819344ed4d0eb9df67b3e2917af6',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_mean',1.9880434464285726831e-02,1797727363892,'048d819344ed4d0eb9df67b3e2917af6',0,0);
INSERT INTO "metrics" VALUES('time_par10',2.10680773214285861627e-02,1797727363892,'048d819344ed4d0eb9df67b3e2917af6',0,0);
INSERT INTO "metrics" VALUES('primal_dual_integral_mean',1.58676239814726782739e-01,1797727363892,'048d819344ed4d0eb9df67b3e2917af6',0,0);
INSERT INTO "metrics" VALUES('root_share',5.98855278957801107075e-01,1797727363892,'048d819344ed4d0eb9df67b3e2917af6',0,0);
INSERT INTO "metrics" VALUES('time_ratio_low',9.42630789098341748122e-01,1797727363892,'048d819344ed4d0eb9df67b3e2917af6',0,0);
INSERT INTO "metrics" VALUES('time_ratio_high',1.07201954240994234979e+00,1797727363892,'048d819344ed4d0eb9df67b3e2917af6',0,0);
INSERT INTO "metrics" VALUES('p_value',1.0,1797727363892,'048d819344ed4d0eb9df67b3e2917af6',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio',1.42163210135142414891e+00,1797727363892,'048d819344ed4d0eb9df67b3e2917af6',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_low',7.28252822811696787219e-01,1797727363892,'048d819344ed4d0eb9df67b3e2917af6',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_high',2.77518708927194124314e+00,1797727363892,'048d819344ed4d0eb9df67b3e2917af6',0,0);
INSERT INTO "metrics" VALUES('nodes_p_value',0.5,1797727363892,'048d819344ed4d0eb9df67b3e2917af6',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio',0.800114348479194,1797727363892,'048d819344ed4d0eb9df67b3e2917af6',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_low',6.55366049602936873164e-01,1797727363892,'048d819344ed4d0eb9df67b3e2917af6',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_high',9.76832673938707873872e-01,1797727363892,'048d819344ed4d0eb9df67b3e2917af6',0,0);
INSERT INTO "metrics" VALUES('iterations_p_value',0.5,1797727363892,'048d819344ed4d0eb9df67b3e2917af6',0,0);
INSERT INTO "metrics" VALUES('solved',28.0,1797727364035,'e825b6c1a17e435395370bb3738a6369',0,0);
INSERT INTO "metrics" VALUES('failed',0.0,1797727364035,'e825b6c1a17e435395370bb3738a6369',0,0);
INSERT INTO "metrics" VALUES('trials',28.0,1797727364035,'e825b6c1a17e435395370bb3738a6369',0,0);
INSERT INTO "metrics" VALUES('instances',3.0,1797727364035,'e825b6c1a17e435395370bb3738a6369',0,0);
INSERT INTO "metrics" VALUES('time_sgm',2.10617060032150665849e-02,1797727364035,'e825b6c1a17e435395370bb3738a6369',0,0);
INSERT INTO "metrics" VALUES('nodes_sgm',4.51167347846400801358e+01,1797727364035,'e825b6c1a17e435395370bb3738a6369',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_sgm',5.29858871726491571525e+01,1797727364035,'e825b6c1a17e435395370bb3738a6369',0,0);
INSERT INTO "metrics" VALUES('iterations_sgm',2.38921259418411239031e+02,1797727364035,'e825b6c1a17e435395370bb3738a6369',0,0);
INSERT INTO "metrics" VALUES('branching_time_sgm',1.18732372187863662212e-03,1797727364035,'e825b6c1a17e435395370bb3738a6369',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_sgm',1.98743171321302605769e-02,1797727364035,'e825b6c1a17e435395370bb3738a6369',0,0);
INSERT INTO "metrics" VALUES('time_mean',2.10680773214285861627e-02,1797727364035,'e825b6c1a17e435395370bb3738a6369',0,0);
INSERT INTO "metrics" VALUES('nodes_mean',4.63214285714285693967e+01,1797727364035,'e825b6c1a17e435395370bb3738a6369',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_mean',5.5464285714285715299e+01,1797727364035,'e825b6c1a17e435395370bb3738a6369',0,0);
INSERT INTO "metrics" VALUES('iterations_mean',2.47892857142857138798e+02,1797727364035,'e825b6c1a17e435395370bb3738a6369',0,0);
INSERT INTO "metrics" VALUES('branching_time_mean',1.18764285714285694646e-03,1797727364035,'e825b6c1a17e435395370bb3738a6369',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_mean',1.9880434464285726831e-02,1797727364035,'e825b6c1a17e435395370bb3738a6369',0,0);
INSERT INTO "metrics" VALUES('time_par10',2.10680773214285861627e-02,1797727364035,'e825b6c1a17e435395370bb3738a6369',0,0);
INSERT INTO "metrics" VALUES('primal_dual_integral_mean',1.58676239814726782739e-01,1797727364035,'e825b6c1a17e435395370bb3738a6369',0,0);
INSERT INTO "metrics" VALUES('root_share',5.98855278957801107075e-01,1797727364035,'e825b6c1a17e435395370bb3738a6369',0,0);
INSERT INTO "metrics" VALUES('time_ratio',1.00524555566822937358e+00,1797727364035,'e825b6c1a17e435395370bb3738a6369',0,0);
INSERT INTO "metrics" VALUES('time_ratio_low',9.42630789098341748122e-01,1797727364035,'e825b6c1a17e435395370bb3738a6369',0,0);
INSERT INTO "metrics" VALUES('time_ratio_high',1.07201954240994234979e+00,1797727364035,'e825b6c1a17e435395370bb3738a6369',0,0);
INSERT INTO "metrics" VALUES('p_value',1.0,1797727364035,'e825b6c1a17e435395370bb3738a6369',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio',1.42163210135142414891e+00,1797727364035,'e825b6c1a17e435395370bb3738a6369',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_low',7.28252822811696787219e-01,1797727364035,'e825b6c1a17e435395370bb3738a6369',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_high',2.77518708927194124314e+00,1797727364035,'e825b6c1a17e435395370bb3738a6369',0,0);
INSERT INTO "metrics" VALUES('nodes_p_value',0.5,1797727364035,'e825b6c1a17e435395370bb3738a6369',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio',0.800114348479194,1797727364035,'e825b6c1a17e435395370bb3738a6369',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_low',6.55366049602936873164e-01,1797727364035,'e825b6c1a17e435395370bb3738a6369',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_high',9.76832673938707873872e-01,1797727364035,'e825b6c1a17e435395370bb3738a6369',0,0);
INSERT INTO "metrics" VALUES('iterations_p_value',0.5,1797727364035,'e825b6c1a17e435395370bb3738a6369',0,0);
INSERT INTO "metrics" VALUES('fitness_best',9.23689237283411235246e-01,1797727369918,'bd36f8f1998840668fb02b7249ff29d2',1,0);
INSERT INTO "metrics" VALUES('fitness_median',9.50564940246173106785e-01,1797727369918,'bd36f8f1998840668fb02b7249ff29d2',1,0);
INSERT INTO "metrics" VALUES('fitness_best',9.15445623305296440896e-01,1797727370950,'bd36f8f1998840668fb02b7249ff29d2',2,0);
INSERT INTO "metrics" VALUES('fitness_median',9.25250863059556283296e-01,1797727370950,'bd36f8f1998840668fb02b7249ff29d2',2,0);
INSERT INTO "metrics" VALUES('fitness_best',8.88198398413910572557e-01,1797727371812,'bd36f8f1998840668fb02b7249ff29d2',3,0);
INSERT INTO "metrics" VALUES('fitness_median',0.945238183198362,1797727371812,'bd36f8f1998840668fb02b7249ff29d2',3,0);
INSERT INTO "metrics" VALUES('time_ratio',1.0,1797727373246,'7a89d908a2a34071bf54cfbea981926f',0,0);
INSERT INTO "metrics" VALUES('solved',2.0,1797727373246,'7a89d908a2a34071bf54cfbea981926f',0,0);
INSERT INTO "metrics" VALUES('failed',0.0,1797727373246,'7a89d908a2a34071bf54cfbea981926f',0,0);
INSERT INTO "metrics" VALUES('trials',2.0,1797727373246,'7a89d908a2a34071bf54cfbea981926f',0,0);
INSERT INTO "metrics" VALUES('instances',2.0,1797727373246,'7a89d908a2a34071bf54cfbea981926f',0,0);
INSERT INTO "metrics" VALUES('time_sgm',1.25487303796261912003e-01,1797727373246,'7a89d908a2a34071bf54cfbea981926f',0,0);
INSERT INTO "metrics" VALUES('nodes_sgm',1.83243369873328390447e+02,1797727373246,'7a89d908a2a34071bf54cfbea981926f',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_sgm',2.85013559010429219139e+02,1797727373246,'7a89d908a2a34071bf54cfbea981926f',0,0);
INSERT INTO "metrics" VALUES('iterations_sgm',2.43991653406169962188e+03,1797727373246,'7a89d908a2a34071bf54cfbea981926f',0,0);
INSERT INTO "metrics" VALUES('branching_time_sgm',2.22761735431379961913e-02,1797727373246,'7a89d908a2a34071bf54cfbea981926f',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_sgm',1.03115869910510415952e-01,1797727373246,'7a89d908a2a34071bf54cfbea981926f',0,0);
INSERT INTO "metrics" VALUES('time_mean',1.25741197000000193284e-01,1797727373246,'7a89d908a2a34071bf54cfbea981926f',0,0);
INSERT INTO "metrics" VALUES('nodes_mean',218.0,1797727373246,'7a89d908a2a34071bf54cfbea981926f',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_mean',307.0,1797727373246,'7a89d908a2a34071bf54cfbea981926f',0,0);
INSERT INTO "metrics" VALUES('iterations_mean',2449.0,1797727373246,'7a89d908a2a34071bf54cfbea981926f',0,0);
INSERT INTO "metrics" VALUES('branching_time_mean',2.22824999999999967537e-02,1797727373246,'7a89d908a2a34071bf54cfbea981926f',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_mean',1.03458697000000182653e-01,1797727373246,'7a89d908a2a34071bf54cfbea981926f',0,0);
INSERT INTO "metrics" VALUES('time_par10',1.25741197000000193284e-01,1797727373246,'7a89d908a2a34071bf54cfbea981926f',0,0);
INSERT INTO "metrics" VALUES('primal_dual_integral_mean',6.16843205405278816044e-01,1797727373246,'7a89d908a2a34071bf54cfbea981926f',0,0);
INSERT INTO "metrics" VALUES('root_share',4.08563670663957934081e-01,1797727373246,'7a89d908a2a34071bf54cfbea981926f',0,0);
INSERT INTO "metrics" VALUES('time_ratio_low',1.0,1797727373246,'7a89d908a2a34071bf54cfbea981926f',0,0);
INSERT INTO "metrics" VALUES('time_ratio_high',1.0,1797727373246,'7a89d908a2a34071bf54cfbea981926f',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio',1.0,1797727373246,'7a89d908a2a34071bf54cfbea981926f',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_low',1.0,1797727373246,'7a89d908a2a34071bf54cfbea981926f',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_high',1.0,1797727373246,'7a89d908a2a34071bf54cfbea981926f',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio',1.0,1797727373246,'7a89d908a2a34071bf54cfbea981926f',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_low',1.0,1797727373246,'7a89d908a2a34071bf54cfbea981926f',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_high',1.0,1797727373246,'7a89d908a2a34071bf54cfbea981926f',0,0);
INSERT INTO "metrics" VALUES('time_ratio',1.4580856474169616721e+00,1797727373300,'3302b5e672ff424f9204ae0eb4c460d1',0,0);
INSERT INTO "metrics" VALUES('solved',2.0,1797727373300,'3302b5e672ff424f9204ae0eb4c460d1',0,0);
INSERT INTO "metrics" VALUES('failed',0.0,1797727373300,'3302b5e672ff424f9204ae0eb4c460d1',0,0);
INSERT INTO "metrics" VALUES('trials',2.0,1797727373300,'3302b5e672ff424f9204ae0eb4c460d1',0,0);
INSERT INTO "metrics" VALUES('instances',2.0,1797727373300,'3302b5e672ff424f9204ae0eb4c460d1',0,0);
INSERT INTO "metrics" VALUES('time_sgm',1.82971236598381492566e-01,1797727373300,'3302b5e672ff424f9204ae0eb4c460d1',0,0);
INSERT INTO "metrics" VALUES('nodes_sgm',2.86135104302073727932e+02,1797727373300,'3302b5e672ff424f9204ae0eb4c460d1',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_sgm',2.86135104302073727932e+02,1797727373300,'3302b5e672ff424f9204ae0eb4c460d1',0,0);
INSERT INTO "metrics" VALUES('iterations_sgm',1.76585047632440250708e+03,1797727373300,'3302b5e672ff424f9204ae0eb4c460d1',0,0);
INSERT INTO "metrics" VALUES('branching_time_sgm',1.54899604562531837716e-03,1797727373300,'3302b5e672ff424f9204ae0eb4c460d1',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_sgm',1.81423940630301400167e-01,1797727373300,'3302b5e672ff424f9204ae0eb4c460d1',0,0);
INSERT INTO "metrics" VALUES('time_mean',1.83320293000000189564e-01,1797727373300,'3302b5e672ff424f9204ae0eb4c460d1',0,0);
INSERT INTO "metrics" VALUES('nodes_mean',335.0,1797727373300,'3302b5e672ff424f9204ae0eb4c460d1',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_mean',335.0,1797727373300,'3302b5e672ff424f9204ae0eb4c460d1',0,0);
INSERT INTO "metrics" VALUES('iterations_mean',1829.5,1797727373300,'3302b5e672ff424f9204ae0eb4c460d1',0,0);
INSERT INTO "metrics" VALUES('branching_time_mean',0.001549,1797727373300,'3302b5e672ff424f9204ae0eb4c460d1',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_mean',1.81771293000000194739e-01,1797727373300,'3302b5e672ff424f9204ae0eb4c460d1',0,0);
INSERT INTO "metrics" VALUES('time_par10',1.83320293000000189564e-01,1797727373300,'3302b5e672ff424f9204ae0eb4c460d1',0,0);
INSERT INTO "metrics" VALUES('primal_dual_integral_mean',7.05109967489921274363e-01,1797727373300,'3302b5e672ff424f9204ae0eb4c460d1',0,0);
INSERT INTO "metrics" VALUES('root_share',2.75802843060043212375e-01,1797727373300,'3302b5e672ff424f9204ae0eb4c460d1',0,0);
INSERT INTO "metrics" VALUES('time_ratio_low',9.53269674812631473415e-01,1797727373300,'3302b5e672ff424f9204ae0eb4c460d1',0,0);
INSERT INTO "metrics" VALUES('time_ratio_high',2.23023328170091694744e+00,1797727373300,'3302b5e672ff424f9204ae0eb4c460d1',0,0);
INSERT INTO "metrics" VALUES('p_value',0.5,1797727373300,'3302b5e672ff424f9204ae0eb4c460d1',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio',1.56150317744031807976e+00,1797727373300,'3302b5e672ff424f9204ae0eb4c460d1',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_low',9.79320243833708303782e-01,1797727373300,'3302b5e672ff424f9204ae0eb4c460d1',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_high',2.48978022103486651417e+00,1797727373300,'3302b5e672ff424f9204ae0eb4c460d1',0,0);
INSERT INTO "metrics" VALUES('nodes_p_value',0.5,1797727373300,'3302b5e672ff424f9204ae0eb4c460d1',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio',7.23733968630809076927e-01,1797727373300,'3302b5e672ff424f9204ae0eb4c460d1',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_low',0.0670749857306334,1797727373300,'3302b5e672ff424f9204ae0eb4c460d1',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_high',7.80903419724298597515e+00,1797727373300,'3302b5e672ff424f9204ae0eb4c460d1',0,0);
INSERT INTO "metrics" VALUES('iterations_p_value',0.5,1797727373300,'3302b5e672ff424f9204ae0eb4c460d1',0,0);
INSERT INTO "metrics" VALUES('solved',2.0,1797727373405,'bd36f8f1998840668fb02b7249ff29d2',0,0);
INSERT INTO "metrics" VALUES('failed',0.0,1797727373405,'bd36f8f1998840668fb02b7249ff29d2',0,0);
INSERT INTO "metrics" VALUES('trials',2.0,1797727373405,'bd36f8f1998840668fb02b7249ff29d2',0,0);
INSERT INTO "metrics" VALUES('instances',2.0,1797727373405,'bd36f8f1998840668fb02b7249ff29d2',0,0);
INSERT INTO "metrics" VALUES('time_sgm',1.82971236598381492566e-01,1797727373405,'bd36f8f1998840668fb02b7249ff29d2',0,0);
INSERT INTO "metrics" VALUES('nodes_sgm',2.86135104302073727932e+02,1797727373405,'bd36f8f1998840668fb02b7249ff29d2',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_sgm',2.86135104302073727932e+02,1797727373405,'bd36f8f1998840668fb02b7249ff29d2',0,0);
INSERT INTO "metrics" VALUES('iterations_sgm',1.76585047632440250708e+03,1797727373405,'bd36f8f1998840668fb02b7249ff29d2',0,0);
INSERT INTO "metrics" VALUES('branching_time_sgm',1.54899604562531837716e-03,1797727373405,'bd36f8f1998840668fb02b7249ff29d2',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_sgm',1.81423940630301400167e-01,1797727373405,'bd36f8f1998840668fb02b7249ff29d2',0,0);
INSERT INTO "metrics" VALUES('time_mean',1.83320293000000189564e-01,1797727373405,'bd36f8f1998840668fb02b7249ff29d2',0,0);
INSERT INTO "metrics" VALUES('nodes_mean',335.0,1797727373405,'bd36f8f1998840668fb02b7249ff29d2',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_mean',335.0,1797727373405,'bd36f8f1998840668fb02b7249ff29d2',0,0);
INSERT INTO "metrics" VALUES('iterations_mean',1829.5,1797727373405,'bd36f8f1998840668fb02b7249ff29d2',0,0);
INSERT INTO "metrics" VALUES('branching_time_mean',0.001549,1797727373405,'bd36f8f1998840668fb02b7249ff29d2',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_mean',1.81771293000000194739e-01,1797727373405,'bd36f8f1998840668fb02b7249ff29d2',0,0);
INSERT INTO "metrics" VALUES('time_par10',1.83320293000000189564e-01,1797727373405,'bd36f8f1998840668fb02b7249ff29d2',0,0);
INSERT INTO "metrics" VALUES('primal_dual_integral_mean',7.05109967489921274363e-01,1797727373405,'bd36f8f1998840668fb02b7249ff29d2',0,0);
INSERT INTO "metrics" VALUES('root_share',2.75802843060043212375e-01,1797727373405,'bd36f8f1998840668fb02b7249ff29d2',0,0);
INSERT INTO "metrics" VALUES('time_ratio',1.4580856474169616721e+00,1797727373405,'bd36f8f1998840668fb02b7249ff29d2',0,0);
INSERT INTO "metrics" VALUES('time_ratio_low',9.53269674812631473415e-01,1797727373405,'bd36f8f1998840668fb02b7249ff29d2',0,0);
INSERT INTO "metrics" VALUES('time_ratio_high',2.23023328170091694744e+00,1797727373405,'bd36f8f1998840668fb02b7249ff29d2',0,0);
INSERT INTO "metrics" VALUES('p_value',0.5,1797727373405,'bd36f8f1998840668fb02b7249ff29d2',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio',1.56150317744031807976e+00,1797727373405,'bd36f8f1998840668fb02b7249ff29d2',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_low',9.79320243833708303782e-01,1797727373405,'bd36f8f1998840668fb02b7249ff29d2',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_high',2.48978022103486651417e+00,1797727373405,'bd36f8f1998840668fb02b7249ff29d2',0,0);
INSERT INTO "metrics" VALUES('nodes_p_value',0.5,1797727373405,'bd36f8f1998840668fb02b7249ff29d2',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio',7.23733968630809076927e-01,1797727373405,'bd36f8f1998840668fb02b7249ff29d2',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_low',0.0670749857306334,1797727373405,'bd36f8f1998840668fb02b7249ff29d2',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_high',7.80903419724298597515e+00,1797727373405,'bd36f8f1998840668fb02b7249ff29d2',0,0);
INSERT INTO "metrics" VALUES('iterations_p_value',0.5,1797727373405,'bd36f8f1998840668fb02b7249ff29d2',0,0);
INSERT INTO "metrics" VALUES('time_ratio',1.0,1797727380133,'0bfb33f430094c0e92b7379165d3b6bc',0,0);
INSERT INTO "metrics" VALUES('solved',3.0,1797727380133,'0bfb33f430094c0e92b7379165d3b6bc',0,0);
INSERT INTO "metrics" VALUES('failed',0.0,1797727380133,'0bfb33f430094c0e92b7379165d3b6bc',0,0);
INSERT INTO "metrics" VALUES('trials',3.0,1797727380133,'0bfb33f430094c0e92b7379165d3b6bc',0,0);
INSERT INTO "metrics" VALUES('instances',3.0,1797727380133,'0bfb33f430094c0e92b7379165d3b6bc',0,0);
INSERT INTO "metrics" VALUES('time_sgm',3.17428429406536732892e-02,1797727380133,'0bfb33f430094c0e92b7379165d3b6bc',0,0);
INSERT INTO "metrics" VALUES('nodes_sgm',4.13467338190364941397e+01,1797727380133,'0bfb33f430094c0e92b7379165d3b6bc',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_sgm',7.55974061723131569596e+01,1797727380133,'0bfb33f430094c0e92b7379165d3b6bc',0,0);
INSERT INTO "metrics" VALUES('iterations_sgm',3.21885700871688072775e+02,1797727380133,'0bfb33f430094c0e92b7379165d3b6bc',0,0);
INSERT INTO "metrics" VALUES('branching_time_sgm',1.21093453883621346434e-02,1797727380133,'0bfb33f430094c0e92b7379165d3b6bc',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_sgm',1.96433781935715576216e-02,1797727380133,'0bfb33f430094c0e92b7379165d3b6bc',0,0);
INSERT INTO "metrics" VALUES('time_mean',3.17897203333332711849e-02,1797727380133,'0bfb33f430094c0e92b7379165d3b6bc',0,0);
INSERT INTO "metrics" VALUES('nodes_mean',57.0,1797727380133,'0bfb33f430094c0e92b7379165d3b6bc',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_mean',9.63333333333333285963e+01,1797727380133,'0bfb33f430094c0e92b7379165d3b6bc',0,0);
INSERT INTO "metrics" VALUES('iterations_mean',359.0,1797727380133,'0bfb33f430094c0e92b7379165d3b6bc',0,0);
INSERT INTO "metrics" VALUES('branching_time_mean',1.21449999999999978111e-02,1797727380133,'0bfb33f430094c0e92b7379165d3b6bc',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_mean',1.9644720333333271639e-02,1797727380133,'0bfb33f430094c0e92b7379165d3b6bc',0,0);
INSERT INTO "metrics" VALUES('time_par10',3.17897203333332711849e-02,1797727380133,'0bfb33f430094c0e92b7379165d3b6bc',0,0);
INSERT INTO "metrics" VALUES('primal_dual_integral_mean',3.66396095358209328285e-01,1797727380133,'0bfb33f430094c0e92b7379165d3b6bc',0,0);
INSERT INTO "metrics" VALUES('root_share',4.88406939010397889155e-01,1797727380133,'0bfb33f430094c0e92b7379165d3b6bc',0,0);
INSERT INTO "metrics" VALUES('time_ratio_low',1.0,1797727380133,'0bfb33f430094c0e92b7379165d3b6bc',0,0);
INSERT INTO "metrics" VALUES('time_ratio_high',1.0,1797727380133,'0bfb33f430094c0e92b7379165d3b6bc',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio',1.0,1797727380133,'0bfb33f430094c0e92b7379165d3b6bc',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_low',1.0,1797727380133,'0bfb33f430094c0e92b7379165d3b6bc',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_high',1.0,1797727380133,'0bfb33f430094c0e92b7379165d3b6bc',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio',1.0,1797727380133,'0bfb33f430094c0e92b7379165d3b6bc',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_low',1.0,1797727380133,'0bfb33f430094c0e92b7379165d3b6bc',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_high',1.0,1797727380133,'0bfb33f430094c0e92b7379165d3b6bc',0,0);
INSERT INTO "metrics" VALUES('time_ratio',8.9753641854652921328e-01,1797727380222,'5737dbce338048919558b27de5d51add',0,0);
INSERT INTO "metrics" VALUES('solved',3.0,1797727380222,'5737dbce338048919558b27de5d51add',0,0);
INSERT INTO "metrics" VALUES('failed',0.0,1797727380222,'5737dbce338048919558b27de5d51add',0,0);
INSERT INTO "metrics" VALUES('trials',3.0,1797727380222,'5737dbce338048919558b27de5d51add',0,0);
INSERT INTO "metrics" VALUES('instances',3.0,1797727380222,'5737dbce338048919558b27de5d51add',0,0);
INSERT INTO "metrics" VALUES('time_sgm',2.84903575674392769978e-02,1797727380222,'5737dbce338048919558b27de5d51add',0,0);
INSERT INTO "metrics" VALUES('nodes_sgm',7.35795314769435435673e+01,1797727380222,'5737dbce338048919558b27de5d51add',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_sgm',7.35795314769435435673e+01,1797727380222,'5737dbce338048919558b27de5d51add',0,0);
INSERT INTO "metrics" VALUES('iterations_sgm',2.2719710549345114713e+02,1797727380222,'5737dbce338048919558b27de5d51add',0,0);
INSERT INTO "metrics" VALUES('branching_time_sgm',1.10264499104805965314e-03,1797727380222,'5737dbce338048919558b27de5d51add',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_sgm',2.73870688822009968055e-02,1797727380222,'5737dbce338048919558b27de5d51add',0,0);
INSERT INTO "metrics" VALUES('time_mean',2.84946286666666707965e-02,1797727380222,'5737dbce338048919558b27de5d51add',0,0);
INSERT INTO "metrics" VALUES('nodes_mean',9.06666666666666714018e+01,1797727380222,'5737dbce338048919558b27de5d51add',0,0);
INSERT INTO "metrics" VALUES('fair_nodes_mean',9.06666666666666714018e+01,1797727380222,'5737dbce338048919558b27de5d51add',0,0);
INSERT INTO "metrics" VALUES('iterations_mean',244.0,1797727380222,'5737dbce338048919558b27de5d51add',0,0);
INSERT INTO "metrics" VALUES('branching_time_mean',1.10266666666666672547e-03,1797727380222,'5737dbce338048919558b27de5d51add',0,0);
INSERT INTO "metrics" VALUES('time_without_branching_mean',2.73919620000000058057e-02,1797727380222,'5737dbce338048919558b27de5d51add',0,0);
INSERT INTO "metrics" VALUES('time_par10',2.84946286666666707965e-02,1797727380222,'5737dbce338048919558b27de5d51add',0,0);
INSERT INTO "metrics" VALUES('primal_dual_integral_mean',3.1703325195828074845e-01,1797727380222,'5737dbce338048919558b27de5d51add',0,0);
INSERT INTO "metrics" VALUES('root_share',0.466952882792442,1797727380222,'5737dbce338048919558b27de5d51add',0,0);
INSERT INTO "metrics" VALUES('time_ratio_low',4.50582111525228812265e-01,1797727380222,'5737dbce338048919558b27de5d51add',0,0);
INSERT INTO "metrics" VALUES('time_ratio_high',1.78784643689128208698e+00,1797727380222,'5737dbce338048919558b27de5d51add',0,0);
INSERT INTO "metrics" VALUES('p_value',1.0,1797727380222,'5737dbce338048919558b27de5d51add',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio',1.77957300808768392741e+00,1797727380222,'5737dbce338048919558b27de5d51add',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_low',8.2801372377842152872e-01,1797727380222,'5737dbce338048919558b27de5d51add',0,0);
INSERT INTO "metrics" VALUES('nodes_ratio_high',3.82467101712158719095e+00,1797727380222,'5737dbce338048919558b27de5d51add',0,0);
INSERT INTO "metrics" VALUES('nodes_p_value',0.25,1797727380222,'5737dbce338048919558b27de5d51add',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio',7.05831619354901906859e-01,1797727380222,'5737dbce338048919558b27de5d51add',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_low',4.6394733494669748719e-01,1797727380222,'5737dbce338048919558b27de5d51add',0,0);
INSERT INTO "metrics" VALUES('iterations_ratio_high',1.07382506020516443889e+00,1797727380222,'5737dbce338048919558b27de5d51add',0,0);
INSERT INTO "metrics" VALUES('iterations_p_value',0.25,1797727380222,'5737dbce338048919558b27de5d51add',0,0);
CREATE TABLE "model_definitions" (
	model_definition_id VARCHAR(36) NOT NULL, 
	name VARCHAR(255) NOT NULL, 
	secret_id VARCHAR(36), 
	provider VARCHAR(64) NOT NULL, 
	model_name VARCHAR(256) NOT NULL, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT model_definitions_pk PRIMARY KEY (model_definition_id), 
	CONSTRAINT fk_model_definitions_secret_id FOREIGN KEY(secret_id) REFERENCES secrets (secret_id) ON DELETE SET NULL, 
	CONSTRAINT uq_model_definitions_workspace_name UNIQUE (workspace, name)
);
CREATE TABLE "model_version_tags" (
	"key" VARCHAR(250) NOT NULL, 
	value TEXT, 
	name VARCHAR(256) NOT NULL, 
	version INTEGER NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT model_version_tag_pk PRIMARY KEY (workspace, "key", name, version), 
	CONSTRAINT fk_model_version_tags_model_versions FOREIGN KEY(workspace, name, version) REFERENCES model_versions (workspace, name, version) ON UPDATE CASCADE
);
INSERT INTO "model_version_tags" VALUES('branchlab.format','1','demo',1,'default');
INSERT INTO "model_version_tags" VALUES('branchlab.artifact','rule.json','demo',1,'default');
INSERT INTO "model_version_tags" VALUES('kind','linear','demo',1,'default');
INSERT INTO "model_version_tags" VALUES('family','mkp-set2 with items=20 resources=4','demo',1,'default');
INSERT INTO "model_version_tags" VALUES('training_run','a6bed2df6a594826963ccd194d9336f1','demo',1,'default');
INSERT INTO "model_version_tags" VALUES('time_ratio','0.728','demo',1,'default');
INSERT INTO "model_version_tags" VALUES('p_value','0.000122','demo',1,'default');
INSERT INTO "model_version_tags" VALUES('baseline','default','demo',1,'default');
INSERT INTO "model_version_tags" VALUES('instances','14','demo',1,'default');
INSERT INTO "model_version_tags" VALUES('evaluation_run','a6bed2df6a594826963ccd194d9336f1','demo',1,'default');
INSERT INTO "model_version_tags" VALUES('branchlab.format','1','demo',2,'default');
INSERT INTO "model_version_tags" VALUES('branchlab.artifact','rule.json','demo',2,'default');
INSERT INTO "model_version_tags" VALUES('kind','ranker','demo',2,'default');
INSERT INTO "model_version_tags" VALUES('family','mkp-set2 with items=20 resources=4','demo',2,'default');
INSERT INTO "model_version_tags" VALUES('training_run','e7c650123f1b435e900b30c067f90ea3','demo',2,'default');
INSERT INTO "model_version_tags" VALUES('time_ratio','0.917','demo',2,'default');
INSERT INTO "model_version_tags" VALUES('p_value','1','demo',2,'default');
INSERT INTO "model_version_tags" VALUES('baseline','default','demo',2,'default');
INSERT INTO "model_version_tags" VALUES('instances','2','demo',2,'default');
INSERT INTO "model_version_tags" VALUES('evaluation_run','e7c650123f1b435e900b30c067f90ea3','demo',2,'default');
INSERT INTO "model_version_tags" VALUES('branchlab.format','1','demo',3,'default');
INSERT INTO "model_version_tags" VALUES('branchlab.artifact','rule.json','demo',3,'default');
INSERT INTO "model_version_tags" VALUES('kind','trees','demo',3,'default');
INSERT INTO "model_version_tags" VALUES('family','mkp-set2 with items=20 resources=4','demo',3,'default');
INSERT INTO "model_version_tags" VALUES('training_run','4a27cd0f1e7e44a09cada9be38ce81df','demo',3,'default');
INSERT INTO "model_version_tags" VALUES('time_ratio','1.26','demo',3,'default');
INSERT INTO "model_version_tags" VALUES('p_value','0.5','demo',3,'default');
INSERT INTO "model_version_tags" VALUES('baseline','default','demo',3,'default');
INSERT INTO "model_version_tags" VALUES('instances','2','demo',3,'default');
INSERT INTO "model_version_tags" VALUES('evaluation_run','4a27cd0f1e7e44a09cada9be38ce81df','demo',3,'default');
INSERT INTO "model_version_tags" VALUES('branchlab.format','1','waiting',1,'default');
INSERT INTO "model_version_tags" VALUES('branchlab.artifact','rule.json','waiting',1,'default');
INSERT INTO "model_version_tags" VALUES('kind','linear','waiting',1,'default');
INSERT INTO "model_version_tags" VALUES('family','mkp-set2 with items=20 resources=4','waiting',1,'default');
INSERT INTO "model_version_tags" VALUES('training_run','486afe6b569f4de18475b0cbe556657f','waiting',1,'default');
INSERT INTO "model_version_tags" VALUES('time_ratio','0.716','waiting',1,'default');
INSERT INTO "model_version_tags" VALUES('p_value','0.000122','waiting',1,'default');
INSERT INTO "model_version_tags" VALUES('baseline','default','waiting',1,'default');
INSERT INTO "model_version_tags" VALUES('instances','14','waiting',1,'default');
INSERT INTO "model_version_tags" VALUES('evaluation_run','486afe6b569f4de18475b0cbe556657f','waiting',1,'default');
INSERT INTO "model_version_tags" VALUES('branchlab.format','1','switching',1,'default');
INSERT INTO "model_version_tags" VALUES('branchlab.artifact','rules/isac.json','switching',1,'default');
INSERT INTO "model_version_tags" VALUES('kind','switch','switching',1,'default');
INSERT INTO "model_version_tags" VALUES('family','mkp-set2 with items=20 resources=4','switching',1,'default');
INSERT INTO "model_version_tags" VALUES('training_run','20d4b7a0fd1b406b9bdbbf39540e8d00','switching',1,'default');
INSERT INTO "model_version_tags" VALUES('branchlab.format','1','switching',2,'default');
INSERT INTO "model_version_tags" VALUES('branchlab.artifact','rules/dash.json','switching',2,'default');
INSERT INTO "model_version_tags" VALUES('kind','switch','switching',2,'default');
INSERT INTO "model_version_tags" VALUES('family','mkp-set2 with items=20 resources=4','switching',2,'default');
INSERT INTO "model_version_tags" VALUES('training_run','20d4b7a0fd1b406b9bdbbf39540e8d00','switching',2,'default');
INSERT INTO "model_version_tags" VALUES('branchlab.format','1','switching',3,'default');
INSERT INTO "model_version_tags" VALUES('branchlab.artifact','rules/dash-plus.json','switching',3,'default');
INSERT INTO "model_version_tags" VALUES('kind','switch','switching',3,'default');
INSERT INTO "model_version_tags" VALUES('family','mkp-set2 with items=20 resources=4','switching',3,'default');
INSERT INTO "model_version_tags" VALUES('training_run','20d4b7a0fd1b406b9bdbbf39540e8d00','switching',3,'default');
INSERT INTO "model_version_tags" VALUES('branchlab.format','1','switching',4,'default');
INSERT INTO "model_version_tags" VALUES('branchlab.artifact','rules/isac-filtered.json','switching',4,'default');
INSERT INTO "model_version_tags" VALUES('kind','switch','switching',4,'default');
INSERT INTO "model_version_tags" VALUES('family','mkp-set2 with items=20 resources=4','switching',4,'default');
INSERT INTO "model_version_tags" VALUES('training_run','20d4b7a0fd1b406b9bdbbf39540e8d00','switching',4,'default');
INSERT INTO "model_version_tags" VALUES('branchlab.format','1','switching',5,'default');
INSERT INTO "model_version_tags" VALUES('branchlab.artifact','rules/dash-filtered.json','switching',5,'default');
INSERT INTO "model_version_tags" VALUES('kind','switch','switching',5,'default');
INSERT INTO "model_version_tags" VALUES('family','mkp-set2 with items=20 resources=4','switching',5,'default');
INSERT INTO "model_version_tags" VALUES('training_run','20d4b7a0fd1b406b9bdbbf39540e8d00','switching',5,'default');
INSERT INTO "model_version_tags" VALUES('branchlab.format','1','switching',6,'default');
INSERT INTO "model_version_tags" VALUES('branchlab.artifact','rules/dash-plus-filtered.json','switching',6,'default');
INSERT INTO "model_version_tags" VALUES('kind','switch','switching',6,'default');
INSERT INTO "model_version_tags" VALUES('family','mkp-set2 with items=20 resources=4','switching',6,'default');
INSERT INTO "model_version_tags" VALUES('training_run','20d4b7a0fd1b406b9bdbbf39540e8d00','switching',6,'default');
INSERT INTO "model_version_tags" VALUES('time_ratio','1','switching',1,'default');
INSERT INTO "model_version_tags" VALUES('p_value','1','switching',1,'default');
INSERT INTO "model_version_tags" VALUES('baseline','default','switching',1,'default');
INSERT INTO "model_version_tags" VALUES('instances','2','switching',1,'default');
INSERT INTO "model_version_tags" VALUES('evaluation_run','20d4b7a0fd1b406b9bdbbf39540e8d00','switching',1,'default');
INSERT INTO "model_version_tags" VALUES('time_ratio','1.07','switching',2,'default');
INSERT INTO "model_version_tags" VALUES('p_value','1','switching',2,'default');
INSERT INTO "model_version_tags" VALUES('baseline','default','switching',2,'default');
INSERT INTO "model_version_tags" VALUES('instances','2','switching',2,'default');
INSERT INTO "model_version_tags" VALUES('evaluation_run','20d4b7a0fd1b406b9bdbbf39540e8d00','switching',2,'default');
INSERT INTO "model_version_tags" VALUES('time_ratio','1.03','switching',3,'default');
INSERT INTO "model_version_tags" VALUES('p_value','1','switching',3,'default');
INSERT INTO "model_version_tags" VALUES('baseline','default','switching',3,'default');
INSERT INTO "model_version_tags" VALUES('instances','2','switching',3,'default');
INSERT INTO "model_version_tags" VALUES('evaluation_run','20d4b7a0fd1b406b9bdbbf39540e8d00','switching',3,'default');
INSERT INTO "model_version_tags" VALUES('time_ratio','1.17','switching',4,'default');
INSERT INTO "model_version_tags" VALUES('p_value','1','switching',4,'default');
INSERT INTO "model_version_tags" VALUES('baseline','default','switching',4,'default');
INSERT INTO "model_version_tags" VALUES('instances','2','switching',4,'default');
INSERT INTO "model_version_tags" VALUES('evaluation_run','20d4b7a0fd1b406b9bdbbf39540e8d00','switching',4,'default');
INSERT INTO "model_version_tags" VALUES('time_ratio','1.16','switching',5,'default');
INSERT INTO "model_version_tags" VALUES('p_value','1','switching',5,'default');
INSERT INTO "model_version_tags" VALUES('baseline','default','switching',5,'default');
INSERT INTO "model_version_tags" VALUES('instances','2','switching',5,'default');
INSERT INTO "model_version_tags" VALUES('evaluation_run','20d4b7a0fd1b406b9bdbbf39540e8d00','switching',5,'default');
INSERT INTO "model_version_tags" VALUES('time_ratio','1.16','switching',6,'default');
INSERT INTO "model_version_tags" VALUES('p_value','1','switching',6,'default');
INSERT INTO "model_version_tags" VALUES('baseline','default','switching',6,'default');
INSERT INTO "model_version_tags" VALUES('instances','2','switching',6,'default');
INSERT INTO "model_version_tags" VALUES('evaluation_run','20d4b7a0fd1b406b9bdbbf39540e8d00','switching',6,'default');
INSERT INTO "model_version_tags" VALUES('branchlab.format','1','tuned',1,'default');
INSERT INTO "model_version_tags" VALUES('branchlab.artifact','rule.json','tuned',1,'default');
INSERT INTO "model_version_tags" VALUES('kind','scip','tuned',1,'default');
INSERT INTO "model_version_tags" VALUES('family','models','tuned',1,'default');
INSERT INTO "model_version_tags" VALUES('training_run','e825b6c1a17e435395370bb3738a6369','tuned',1,'default');
INSERT INTO "model_version_tags" VALUES('time_ratio','1.01','tuned',1,'default');
INSERT INTO "model_version_tags" VALUES('p_value','1','tuned',1,'default');
INSERT INTO "model_version_tags" VALUES('baseline','default','tuned',1,'default');
INSERT INTO "model_version_tags" VALUES('instances','3','tuned',1,'default');
INSERT INTO "model_version_tags" VALUES('evaluation_run','e825b6c1a17e435395370bb3738a6369','tuned',1,'default');
INSERT INTO "model_version_tags" VALUES('branchlab.format','1','mine',1,'default');
INSERT INTO "model_version_tags" VALUES('branchlab.artifact','rule.json','mine',1,'default');
INSERT INTO "model_version_tags" VALUES('kind','python','mine',1,'default');
INSERT INTO "model_version_tags" VALUES('family','packing','mine',1,'default');
INSERT INTO "model_version_tags" VALUES('training_run','bd36f8f1998840668fb02b7249ff29d2','mine',1,'default');
INSERT INTO "model_version_tags" VALUES('time_ratio','1.46','mine',1,'default');
INSERT INTO "model_version_tags" VALUES('p_value','0.5','mine',1,'default');
INSERT INTO "model_version_tags" VALUES('baseline','default','mine',1,'default');
INSERT INTO "model_version_tags" VALUES('instances','2','mine',1,'default');
INSERT INTO "model_version_tags" VALUES('evaluation_run','bd36f8f1998840668fb02b7249ff29d2','mine',1,'default');
CREATE TABLE "model_versions" (
	name VARCHAR(256) NOT NULL, 
	version INTEGER NOT NULL, 
	creation_time BIGINT, 
	last_updated_time BIGINT, 
	description VARCHAR(5000), 
	user_id VARCHAR(256), 
	current_stage VARCHAR(20), 
	source VARCHAR(500), 
	run_id VARCHAR(32), 
	status VARCHAR(20), 
	status_message VARCHAR(500), 
	run_link VARCHAR(500), 
	storage_location VARCHAR(500), 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT model_version_pk PRIMARY KEY (workspace, name, version), 
	CONSTRAINT fk_model_versions_registered_models FOREIGN KEY(workspace, name) REFERENCES registered_models (workspace, name) ON UPDATE CASCADE
);
INSERT INTO "model_versions" VALUES('demo',1,1797727330387,1797727333905,'Evolved from quick-strong on mkp-set2 with items=20 resources=4 in 2 generations. demo/1 is faster: it takes 0.73 of the time of default, 95% interval 0.62–0.81, on 14 unseen instances (p &#60; 0.001).

[Training run](#/experiments/1/runs/a6bed2df6a594826963ccd194d9336f1) · [Evaluation run](#/experiments/1/runs/a6bed2df6a594826963ccd194d9336f1)',NULL,'None','runs:/a6bed2df6a594826963ccd194d9336f1/rule.json','a6bed2df6a594826963ccd194d9336f1','READY',NULL,NULL,'runs:/a6bed2df6a594826963ccd194d9336f1/rule.json','default');
INSERT INTO "model_versions" VALUES('demo',2,1797727336978,1797727339727,'Fitted to strong branching at 45 nodes of mkp-set2 with items=20 resources=4. demo/2 takes 0.92 of the time of default, 95% interval 0.0258–32.57, on 2 unseen instances: too few instances to tell, a test needs at least 6.

[Training run](#/experiments/1/runs/e7c650123f1b435e900b30c067f90ea3) · [Evaluation run](#/experiments/1/runs/e7c650123f1b435e900b30c067f90ea3)',NULL,'None','runs:/e7c650123f1b435e900b30c067f90ea3/rule.json','e7c650123f1b435e900b30c067f90ea3','READY',NULL,NULL,'runs:/e7c650123f1b435e900b30c067f90ea3/rule.json','default');
INSERT INTO "model_versions" VALUES('demo',3,1797727340166,1797727343216,'Fitted to strong branching at 45 nodes of mkp-set2 with items=20 resources=4. demo/3 takes 1.26 times the time of default, 95% interval 0.39–4.08, on 2 unseen instances: too few instances to tell, a test needs at least 6.

[Training run](#/experiments/1/runs/4a27cd0f1e7e44a09cada9be38ce81df) · [Evaluation run](#/experiments/1/runs/4a27cd0f1e7e44a09cada9be38ce81df)',NULL,'None','runs:/4a27cd0f1e7e44a09cada9be38ce81df/rule.json','4a27cd0f1e7e44a09cada9be38ce81df','READY',NULL,NULL,'runs:/4a27cd0f1e7e44a09cada9be38ce81df/rule.json','default');
INSERT INTO "model_versions" VALUES('waiting',1,1797727343664,1797727347953,'Evolved from quick-strong on mkp-set2 with items=20 resources=4 in 2 generations. waiting/1 is faster: it takes 0.72 of the time of default, 95% interval 0.64–0.76, on 14 unseen instances (p &#60; 0.001).

[Training run](#/experiments/1/runs/486afe6b569f4de18475b0cbe556657f) · [Evaluation run](#/experiments/1/runs/486afe6b569f4de18475b0cbe556657f)',NULL,'None','runs:/486afe6b569f4de18475b0cbe556657f/rule.json','486afe6b569f4de18475b0cbe556657f','READY',NULL,NULL,'runs:/486afe6b569f4de18475b0cbe556657f/rule.json','default');
INSERT INTO "model_versions" VALUES('switching',1,1797727351056,1797727353397,'isac over scip:mostinf, lfho. isac takes 1.005 times the time of default, 95% interval 0.45–2.27, on 2 unseen instances: too few instances to tell, a test needs at least 9.

[Training run](#/experiments/1/runs/20d4b7a0fd1b406b9bdbbf39540e8d00) · [Evaluation run](#/experiments/1/runs/20d4b7a0fd1b406b9bdbbf39540e8d00)',NULL,'None','runs:/20d4b7a0fd1b406b9bdbbf39540e8d00/rules/isac.json','20d4b7a0fd1b406b9bdbbf39540e8d00','READY',NULL,NULL,'runs:/20d4b7a0fd1b406b9bdbbf39540e8d00/rules/isac.json','default');
INSERT INTO "model_versions" VALUES('switching',2,1797727351124,1797727353511,'dash over scip:mostinf, lfho. dash takes 1.07 times the time of default, 95% interval 0.56–2.05, on 2 unseen instances: too few instances to tell, a test needs at least 9.

[Training run](#/experiments/1/runs/20d4b7a0fd1b406b9bdbbf39540e8d00) · [Evaluation run](#/experiments/1/runs/20d4b7a0fd1b406b9bdbbf39540e8d00)',NULL,'None','runs:/20d4b7a0fd1b406b9bdbbf39540e8d00/rules/dash.json','20d4b7a0fd1b406b9bdbbf39540e8d00','READY',NULL,NULL,'runs:/20d4b7a0fd1b406b9bdbbf39540e8d00/rules/dash.json','default');
INSERT INTO "model_versions" VALUES('switching',3,1797727351189,1797727353624,'dash-plus over scip:mostinf, lfho. dash-plus takes 1.03 times the time of default, 95% interval 0.32–3.25, on 2 unseen instances: too few instances to tell, a test needs at least 9.

[Training run](#/experiments/1/runs/20d4b7a0fd1b406b9bdbbf39540e8d00) · [Evaluation run](#/experiments/1/runs/20d4b7a0fd1b406b9bdbbf39540e8d00)',NULL,'None','runs:/20d4b7a0fd1b406b9bdbbf39540e8d00/rules/dash-plus.json','20d4b7a0fd1b406b9bdbbf39540e8d00','READY',NULL,NULL,'runs:/20d4b7a0fd1b406b9bdbbf39540e8d00/rules/dash-plus.json','default');
INSERT INTO "model_versions" VALUES('switching',4,1797727351252,1797727353736,'isac-filtered over scip:mostinf, lfho. isac-filtered takes 1.17 times the time of default, 95% interval 0.91–1.49, on 2 unseen instances: too few instances to tell, a test needs at least 9.

[Training run](#/experiments/1/runs/20d4b7a0fd1b406b9bdbbf39540e8d00) · [Evaluation run](#/experiments/1/runs/20d4b7a0fd1b406b9bdbbf39540e8d00)',NULL,'None','runs:/20d4b7a0fd1b406b9bdbbf39540e8d00/rules/isac-filtered.json','20d4b7a0fd1b406b9bdbbf39540e8d00','READY',NULL,NULL,'runs:/20d4b7a0fd1b406b9bdbbf39540e8d00/rules/isac-filtered.json','default');
INSERT INTO "model_versions" VALUES('switching',5,1797727351314,1797727353847,'dash-filtered over scip:mostinf, lfho. dash-filtered takes 1.16 times the time of default, 95% interval 1.09–1.24, on 2 unseen instances: too few instances to tell, a test needs at least 9.

[Training run](#/experiments/1/runs/20d4b7a0fd1b406b9bdbbf39540e8d00) · [Evaluation run](#/experiments/1/runs/20d4b7a0fd1b406b9bdbbf39540e8d00)',NULL,'None','runs:/20d4b7a0fd1b406b9bdbbf39540e8d00/rules/dash-filtered.json','20d4b7a0fd1b406b9bdbbf39540e8d00','READY',NULL,NULL,'runs:/20d4b7a0fd1b406b9bdbbf39540e8d00/rules/dash-filtered.json','default');
INSERT INTO "model_versions" VALUES('switching',6,1797727351382,1797727353962,'dash-plus-filtered over scip:mostinf, lfho. dash-plus-filtered takes 1.16 times the time of default, 95% interval 0.69–1.93, on 2 unseen instances: too few instances to tell, a test needs at least 9.

[Training run](#/experiments/1/runs/20d4b7a0fd1b406b9bdbbf39540e8d00) · [Evaluation run](#/experiments/1/runs/20d4b7a0fd1b406b9bdbbf39540e8d00)',NULL,'None','runs:/20d4b7a0fd1b406b9bdbbf39540e8d00/rules/dash-plus-filtered.json','20d4b7a0fd1b406b9bdbbf39540e8d00','READY',NULL,NULL,'runs:/20d4b7a0fd1b406b9bdbbf39540e8d00/rules/dash-plus-filtered.json','default');
INSERT INTO "model_versions" VALUES('tuned',1,1797727359664,1797727363943,'Tuned on models: evolved from relpscost-light. tuned/1 takes 1.005 times the time of default, 95% interval 0.94–1.07, on 3 unseen instances: too few instances to tell, a test needs at least 7.

[Training run](#/experiments/1/runs/e825b6c1a17e435395370bb3738a6369) · [Evaluation run](#/experiments/1/runs/e825b6c1a17e435395370bb3738a6369)',NULL,'None','runs:/e825b6c1a17e435395370bb3738a6369/rule.json','e825b6c1a17e435395370bb3738a6369','READY',NULL,NULL,'runs:/e825b6c1a17e435395370bb3738a6369/rule.json','default');
INSERT INTO "model_versions" VALUES('mine',1,1797727371853,1797727373342,'Evolved from my&#95;rule.py:score on packing in 3 generations. mine/1 takes 1.46 times the time of default, 95% interval 0.95–2.23, on 2 unseen instances: too few instances to tell, a test needs at least 6.

[Training run](#/experiments/1/runs/bd36f8f1998840668fb02b7249ff29d2) · [Evaluation run](#/experiments/1/runs/bd36f8f1998840668fb02b7249ff29d2)',NULL,'None','runs:/bd36f8f1998840668fb02b7249ff29d2/rule.json','bd36f8f1998840668fb02b7249ff29d2','READY',NULL,NULL,'runs:/bd36f8f1998840668fb02b7249ff29d2/rule.json','default');
CREATE TABLE online_scoring_configs (
	online_scoring_config_id VARCHAR(36) NOT NULL, 
	scorer_id VARCHAR(36) NOT NULL, 
	sample_rate FLOAT NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	filter_string TEXT, 
	CONSTRAINT online_scoring_config_pk PRIMARY KEY (online_scoring_config_id), 
	CONSTRAINT fk_online_scoring_configs_scorer_id FOREIGN KEY(scorer_id) REFERENCES scorers (scorer_id) ON DELETE CASCADE, 
	CONSTRAINT fk_online_scoring_configs_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id)
);
CREATE TABLE "params" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(8000) NOT NULL, 
	run_uuid VARCHAR(32) NOT NULL, 
	CONSTRAINT param_pk PRIMARY KEY ("key", run_uuid), 
	FOREIGN KEY(run_uuid) REFERENCES runs (run_uuid)
);
INSERT INTO "params" VALUES('format','1','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('kind','evolve','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('name','demo','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('description','','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('seed','0','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('instances.train','[{''from'': ''mkp-set2'', ''count'': 6, ''skip'': 0, ''only'': None, ''seed'': None, ''parameters'': {''items'': 20, ''resources'': 4}, ''solu'': None}]','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('instances.validation','[]','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('instances.test','[{''from'': ''mkp-set2'', ''count'': 14, ''skip'': 0, ''only'': None, ''seed'': None, ''parameters'': {''items'': 50, ''resources'': 6}, ''solu'': None}]','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('instances.skip_bad','False','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('cluster.max_workers','None','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('cluster.idle','60.0','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('cluster.grace','90.0','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('evaluation.rules','[{''use'': ''default'', ''label'': None, ''set'': {}}]','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('evaluation.solver.profile','oracle','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('evaluation.solver.settings','None','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('evaluation.solver.parameters','{''separating/maxroundsroot'': 0}','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('evaluation.solver.time_limit','60.0','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('evaluation.solver.node_limit','None','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('evaluation.solver.memory_mb','4096','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('evaluation.solver.permute','False','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('evaluation.seeds','1','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('evaluation.shifts.time','1.0','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('evaluation.shifts.nodes','10.0','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('evaluation.shifts.iterations','100.0','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('evaluation.shifts.branching_time','1.0','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('evaluation.min_nodes','0','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('evaluation.quality','None','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('promote','True','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('training.solver.profile','oracle','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('training.solver.settings','None','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('training.solver.parameters','{''separating/maxroundsroot'': 0}','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('training.solver.time_limit','60.0','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('training.solver.node_limit','None','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('training.solver.memory_mb','4096','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('training.solver.permute','False','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('training.fitness','work','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('training.aggregate','geometric','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('training.work.node','8.0','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('training.work.strong_iteration','0.5','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('training.work.strong_call','20.0','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('training.work.tableau_row','0.15','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('training.work.quick_iteration','1.0','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('training.cap','4.0','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('training.min_nodes','5','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('training.seeds','1','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('validation','None','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('evolve.parameters','None','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('evolve.optimiser','cma','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('evolve.sigma','0.5','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('evolve.population','4','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('evolve.batch','10','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('evolve.racing','False','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('evolve.start.use','quick-strong','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('evolve.start.label','None','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('evolve.start.set','{}','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('evolve.reference','None','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('evolve.generations','2','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('evolve.budget','None','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('evolve.efforts','[]','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('sweep','{}','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('version.scip','10.0.2','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('version.branchlab','0.1.0','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('version.code','7c8b8a8edf54','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('resolved_aliases','{}','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "params" VALUES('rule','default','61a96ad5e78b459a85196fa0016ae499');
INSERT INTO "params" VALUES('kind','scip','61a96ad5e78b459a85196fa0016ae499');
INSERT INTO "params" VALUES('baseline','default','61a96ad5e78b459a85196fa0016ae499');
INSERT INTO "params" VALUES('instances','mkp-set2 with items=50 resources=6','61a96ad5e78b459a85196fa0016ae499');
INSERT INTO "params" VALUES('profile','oracle','61a96ad5e78b459a85196fa0016ae499');
INSERT INTO "params" VALUES('version','','61a96ad5e78b459a85196fa0016ae499');
INSERT INTO "params" VALUES('rule','demo/1','d992409784814e6b8e6758c63da83718');
INSERT INTO "params" VALUES('kind','linear','d992409784814e6b8e6758c63da83718');
INSERT INTO "params" VALUES('baseline','default','d992409784814e6b8e6758c63da83718');
INSERT INTO "params" VALUES('instances','mkp-set2 with items=50 resources=6','d992409784814e6b8e6758c63da83718');
INSERT INTO "params" VALUES('profile','oracle','d992409784814e6b8e6758c63da83718');
INSERT INTO "params" VALUES('version','demo/1','d992409784814e6b8e6758c63da83718');
INSERT INTO "params" VALUES('format','1','7938bb9c39594030a0681bdfe8ace153');
INSERT INTO "params" VALUES('kind','collect','7938bb9c39594030a0681bdfe8ace153');
INSERT INTO "params" VALUES('name','samples','7938bb9c39594030a0681bdfe8ace153');
INSERT INTO "params" VALUES('description','','7938bb9c39594030a0681bdfe8ace153');
INSERT INTO "params" VALUES('seed','0','7938bb9c39594030a0681bdfe8ace153');
INSERT INTO "params" VALUES('instances.train','[{''from'': ''mkp-set2'', ''count'': 6, ''skip'': 0, ''only'': None, ''seed'': None, ''parameters'': {''items'': 20, ''resources'': 4}, ''solu'': None}]','7938bb9c39594030a0681bdfe8ace153');
INSERT INTO "params" VALUES('instances.validation','[]','7938bb9c39594030a0681bdfe8ace153');
INSERT INTO "params" VALUES('instances.test','[]','7938bb9c39594030a0681bdfe8ace153');
INSERT INTO "params" VALUES('instances.skip_bad','False','7938bb9c39594030a0681bdfe8ace153');
INSERT INTO "params" VALUES('cluster.max_workers','None','7938bb9c39594030a0681bdfe8ace153');
INSERT INTO "params" VALUES('cluster.idle','60.0','7938bb9c39594030a0681bdfe8ace153');
INSERT INTO "params" VALUES('cluster.grace','90.0','7938bb9c39594030a0681bdfe8ace153');
INSERT INTO "params" VALUES('collect.rule.use','scip:pscost','7938bb9c39594030a0681bdfe8ace153');
INSERT INTO "params" VALUES('collect.rule.label','None','7938bb9c39594030a0681bdfe8ace153');
INSERT INTO "params" VALUES('collect.rule.set','{}','7938bb9c39594030a0681bdfe8ace153');
INSERT INTO "params" VALUES('collect.features','[''fractionality'', ''objective'', ''pseudocost_down'', ''pseudocost_up'', ''gain_min'', ''dual_norm'']','7938bb9c39594030a0681bdfe8ace153');
INSERT INTO "params" VALUES('collect.probability','0.5','7938bb9c39594030a0681bdfe8ace153');
INSERT INTO "params" VALUES('collect.nodes','10','7938bb9c39594030a0681bdfe8ace153');
INSERT INTO "params" VALUES('collect.shortlist','10','7938bb9c39594030a0681bdfe8ace153');
INSERT INTO "params" VALUES('collect.iterations','200','7938bb9c39594030a0681bdfe8ace153');
INSERT INTO "params" VALUES('collect.shard_instances','3','7938bb9c39594030a0681bdfe8ace153');
INSERT INTO "params" VALUES('collect.solver.profile','oracle','7938bb9c39594030a0681bdfe8ace153');
INSERT INTO "params" VALUES('collect.solver.settings','None','7938bb9c39594030a0681bdfe8ace153');
INSERT INTO "params" VALUES('collect.solver.parameters','{''separating/maxroundsroot'': 0}','7938bb9c39594030a0681bdfe8ace153');
INSERT INTO "params" VALUES('collect.solver.time_limit','60.0','7938bb9c39594030a0681bdfe8ace153');
INSERT INTO "params" VALUES('collect.solver.node_limit','None','7938bb9c39594030a0681bdfe8ace153');
INSERT INTO "params" VALUES('collect.solver.memory_mb','4096','7938bb9c39594030a0681bdfe8ace153');
INSERT INTO "params" VALUES('collect.solver.permute','False','7938bb9c39594030a0681bdfe8ace153');
INSERT INTO "params" VALUES('version.scip','10.0.2','7938bb9c39594030a0681bdfe8ace153');
INSERT INTO "params" VALUES('version.branchlab','0.1.0','7938bb9c39594030a0681bdfe8ace153');
INSERT INTO "params" VALUES('version.code','7c8b8a8edf54','7938bb9c39594030a0681bdfe8ace153');
INSERT INTO "params" VALUES('resolved_aliases','{}','7938bb9c39594030a0681bdfe8ace153');
INSERT INTO "params" VALUES('format','1','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "params" VALUES('kind','learn','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "params" VALUES('name','demo','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "params" VALUES('description','','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "params" VALUES('seed','0','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "params" VALUES('instances.train','[{''from'': ''mkp-set2'', ''count'': 6, ''skip'': 0, ''only'': None, ''seed'': None, ''parameters'': {''items'': 20, ''resources'': 4}, ''solu'': None}]','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "params" VALUES('instances.validation','[]','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "params" VALUES('instances.test','[{''from'': ''mkp-set2'', ''count'': 2, ''skip'': 0, ''only'': None, ''seed'': None, ''parameters'': {''items'': 20, ''resources'': 4}, ''solu'': None}]','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "params" VALUES('instances.skip_bad','False','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "params" VALUES('cluster.max_workers','None','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "params" VALUES('cluster.idle','60.0','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "params" VALUES('cluster.grace','90.0','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "params" VALUES('evaluation.rules','[{''use'': ''default'', ''label'': None, ''set'': {}}]','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "params" VALUES('evaluation.solver.profile','oracle','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "params" VALUES('evaluation.solver.settings','None','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "params" VALUES('evaluation.solver.parameters','{''separating/maxroundsroot'': 0}','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "params" VALUES('evaluation.solver.time_limit','60.0','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "params" VALUES('evaluation.solver.node_limit','None','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "params" VALUES('evaluation.solver.memory_mb','4096','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "params" VALUES('evaluation.solver.permute','False','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "params" VALUES('evaluation.seeds','1','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "params" VALUES('evaluation.shifts.time','1.0','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "params" VALUES('evaluation.shifts.nodes','10.0','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "params" VALUES('evaluation.shifts.iterations','100.0','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "params" VALUES('evaluation.shifts.branching_time','1.0','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "params" VALUES('evaluation.min_nodes','0','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "params" VALUES('evaluation.quality','None','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "params" VALUES('promote','False','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "params" VALUES('collect.rule.use','scip:pscost','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "params" VALUES('collect.rule.label','None','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "params" VALUES('collect.rule.set','{}','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "params" VALUES('collect.features','None','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "params" VALUES('collect.probability','0.25','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "params" VALUES('collect.nodes','50','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "params" VALUES('collect.shortlist','10','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "params" VALUES('collect.iterations','200','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "params" VALUES('collect.shard_instances','20','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "params" VALUES('collect.solver.profile','root-cuts','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "params" VALUES('collect.solver.settings','None','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "params" VALUES('collect.solver.parameters','{}','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "params" VALUES('collect.solver.time_limit','3600.0','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "params" VALUES('collect.solver.node_limit','None','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "params" VALUES('collect.solver.memory_mb','4096','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "params" VALUES('collect.solver.permute','False','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "params" VALUES('learn.model','svm','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "params" VALUES('learn.features','None','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "params" VALUES('learn.keep','None','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "params" VALUES('learn.holdout','0.2','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "params" VALUES('learn.alpha','0.2','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "params" VALUES('learn.c','0.1','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "params" VALUES('learn.interactions','False','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "params" VALUES('learn.trees','100','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "params" VALUES('learn.depth','4','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "params" VALUES('learn.samples','samples','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "params" VALUES('learn.rounds','0','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "params" VALUES('version.scip','10.0.2','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "params" VALUES('version.branchlab','0.1.0','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "params" VALUES('version.code','7c8b8a8edf54','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "params" VALUES('resolved_aliases','{}','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "params" VALUES('rule','default','1a98a0e3e03a4a1297326dc4b083b2bb');
INSERT INTO "params" VALUES('kind','scip','1a98a0e3e03a4a1297326dc4b083b2bb');
INSERT INTO "params" VALUES('baseline','default','1a98a0e3e03a4a1297326dc4b083b2bb');
INSERT INTO "params" VALUES('instances','mkp-set2 with items=20 resources=4','1a98a0e3e03a4a1297326dc4b083b2bb');
INSERT INTO "params" VALUES('profile','oracle','1a98a0e3e03a4a1297326dc4b083b2bb');
INSERT INTO "params" VALUES('version','','1a98a0e3e03a4a1297326dc4b083b2bb');
INSERT INTO "params" VALUES('rule','demo/2','6dff7fd09018479fb0ae47690322b57d');
INSERT INTO "params" VALUES('kind','ranker','6dff7fd09018479fb0ae47690322b57d');
INSERT INTO "params" VALUES('baseline','default','6dff7fd09018479fb0ae47690322b57d');
INSERT INTO "params" VALUES('instances','mkp-set2 with items=20 resources=4','6dff7fd09018479fb0ae47690322b57d');
INSERT INTO "params" VALUES('profile','oracle','6dff7fd09018479fb0ae47690322b57d');
INSERT INTO "params" VALUES('version','demo/2','6dff7fd09018479fb0ae47690322b57d');
INSERT INTO "params" VALUES('format','1','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "params" VALUES('kind','learn','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "params" VALUES('name','demo','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "params" VALUES('description','','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "params" VALUES('seed','0','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "params" VALUES('instances.train','[{''from'': ''mkp-set2'', ''count'': 6, ''skip'': 0, ''only'': None, ''seed'': None, ''parameters'': {''items'': 20, ''resources'': 4}, ''solu'': None}]','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "params" VALUES('instances.validation','[]','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "params" VALUES('instances.test','[{''from'': ''mkp-set2'', ''count'': 2, ''skip'': 0, ''only'': None, ''seed'': None, ''parameters'': {''items'': 20, ''resources'': 4}, ''solu'': None}]','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "params" VALUES('instances.skip_bad','False','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "params" VALUES('cluster.max_workers','None','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "params" VALUES('cluster.idle','60.0','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "params" VALUES('cluster.grace','90.0','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "params" VALUES('evaluation.rules','[{''use'': ''default'', ''label'': None, ''set'': {}}]','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "params" VALUES('evaluation.solver.profile','oracle','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "params" VALUES('evaluation.solver.settings','None','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "params" VALUES('evaluation.solver.parameters','{''separating/maxroundsroot'': 0}','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "params" VALUES('evaluation.solver.time_limit','60.0','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "params" VALUES('evaluation.solver.node_limit','None','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "params" VALUES('evaluation.solver.memory_mb','4096','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "params" VALUES('evaluation.solver.permute','False','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "params" VALUES('evaluation.seeds','1','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "params" VALUES('evaluation.shifts.time','1.0','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "params" VALUES('evaluation.shifts.nodes','10.0','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "params" VALUES('evaluation.shifts.iterations','100.0','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "params" VALUES('evaluation.shifts.branching_time','1.0','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "params" VALUES('evaluation.min_nodes','0','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "params" VALUES('evaluation.quality','None','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "params" VALUES('promote','False','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "params" VALUES('collect.rule.use','scip:pscost','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "params" VALUES('collect.rule.label','None','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "params" VALUES('collect.rule.set','{}','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "params" VALUES('collect.features','None','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "params" VALUES('collect.probability','0.25','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "params" VALUES('collect.nodes','50','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "params" VALUES('collect.shortlist','10','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "params" VALUES('collect.iterations','200','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "params" VALUES('collect.shard_instances','20','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "params" VALUES('collect.solver.profile','root-cuts','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "params" VALUES('collect.solver.settings','None','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "params" VALUES('collect.solver.parameters','{}','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "params" VALUES('collect.solver.time_limit','3600.0','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "params" VALUES('collect.solver.node_limit','None','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "params" VALUES('collect.solver.memory_mb','4096','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "params" VALUES('collect.solver.permute','False','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "params" VALUES('learn.model','trees','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "params" VALUES('learn.features','None','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "params" VALUES('learn.keep','None','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "params" VALUES('learn.holdout','0.2','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "params" VALUES('learn.alpha','0.2','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "params" VALUES('learn.c','0.1','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "params" VALUES('learn.interactions','False','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "params" VALUES('learn.trees','3','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "params" VALUES('learn.depth','2','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "params" VALUES('learn.samples','samples','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "params" VALUES('learn.rounds','0','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "params" VALUES('version.scip','10.0.2','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "params" VALUES('version.branchlab','0.1.0','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "params" VALUES('version.code','7c8b8a8edf54','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "params" VALUES('resolved_aliases','{}','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "params" VALUES('rule','default','ea4336a0125a4ed3b7b2f0c283baf8ac');
INSERT INTO "params" VALUES('kind','scip','ea4336a0125a4ed3b7b2f0c283baf8ac');
INSERT INTO "params" VALUES('baseline','default','ea4336a0125a4ed3b7b2f0c283baf8ac');
INSERT INTO "params" VALUES('instances','mkp-set2 with items=20 resources=4','ea4336a0125a4ed3b7b2f0c283baf8ac');
INSERT INTO "params" VALUES('profile','oracle','ea4336a0125a4ed3b7b2f0c283baf8ac');
INSERT INTO "params" VALUES('version','','ea4336a0125a4ed3b7b2f0c283baf8ac');
INSERT INTO "params" VALUES('rule','demo/3','b6f223af383f4178b83e7f9659ce06b4');
INSERT INTO "params" VALUES('kind','trees','b6f223af383f4178b83e7f9659ce06b4');
INSERT INTO "params" VALUES('baseline','default','b6f223af383f4178b83e7f9659ce06b4');
INSERT INTO "params" VALUES('instances','mkp-set2 with items=20 resources=4','b6f223af383f4178b83e7f9659ce06b4');
INSERT INTO "params" VALUES('profile','oracle','b6f223af383f4178b83e7f9659ce06b4');
INSERT INTO "params" VALUES('version','demo/3','b6f223af383f4178b83e7f9659ce06b4');
INSERT INTO "params" VALUES('format','1','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('kind','evolve','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('name','waiting','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('description','','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('seed','0','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('instances.train','[{''from'': ''mkp-set2'', ''count'': 6, ''skip'': 0, ''only'': None, ''seed'': None, ''parameters'': {''items'': 20, ''resources'': 4}, ''solu'': None}]','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('instances.validation','[]','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('instances.test','[{''from'': ''mkp-set2'', ''count'': 14, ''skip'': 0, ''only'': None, ''seed'': None, ''parameters'': {''items'': 50, ''resources'': 6}, ''solu'': None}]','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('instances.skip_bad','False','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('cluster.max_workers','None','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('cluster.idle','60.0','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('cluster.grace','90.0','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('evaluation.rules','[{''use'': ''default'', ''label'': None, ''set'': {}}]','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('evaluation.solver.profile','oracle','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('evaluation.solver.settings','None','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('evaluation.solver.parameters','{''separating/maxroundsroot'': 0}','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('evaluation.solver.time_limit','60.0','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('evaluation.solver.node_limit','None','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('evaluation.solver.memory_mb','4096','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('evaluation.solver.permute','False','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('evaluation.seeds','1','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('evaluation.shifts.time','1.0','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('evaluation.shifts.nodes','10.0','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('evaluation.shifts.iterations','100.0','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('evaluation.shifts.branching_time','1.0','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('evaluation.min_nodes','0','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('evaluation.quality','None','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('promote','False','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('training.solver.profile','oracle','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('training.solver.settings','None','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('training.solver.parameters','{''separating/maxroundsroot'': 0}','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('training.solver.time_limit','60.0','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('training.solver.node_limit','None','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('training.solver.memory_mb','4096','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('training.solver.permute','False','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('training.fitness','work','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('training.aggregate','geometric','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('training.work.node','8.0','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('training.work.strong_iteration','0.5','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('training.work.strong_call','20.0','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('training.work.tableau_row','0.15','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('training.work.quick_iteration','1.0','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('training.cap','4.0','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('training.min_nodes','5','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('training.seeds','1','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('validation','None','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('evolve.parameters','None','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('evolve.optimiser','cma','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('evolve.sigma','0.5','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('evolve.population','4','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('evolve.batch','10','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('evolve.racing','False','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('evolve.start.use','quick-strong','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('evolve.start.label','None','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('evolve.start.set','{}','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('evolve.reference','None','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('evolve.generations','2','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('evolve.budget','None','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('evolve.efforts','[]','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('sweep','{}','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('version.scip','10.0.2','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('version.branchlab','0.1.0','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('version.code','7c8b8a8edf54','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('resolved_aliases','{}','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "params" VALUES('rule','default','62f159d2d07a497dbf4a8edb7396e093');
INSERT INTO "params" VALUES('kind','scip','62f159d2d07a497dbf4a8edb7396e093');
INSERT INTO "params" VALUES('baseline','default','62f159d2d07a497dbf4a8edb7396e093');
INSERT INTO "params" VALUES('instances','mkp-set2 with items=50 resources=6','62f159d2d07a497dbf4a8edb7396e093');
INSERT INTO "params" VALUES('profile','oracle','62f159d2d07a497dbf4a8edb7396e093');
INSERT INTO "params" VALUES('version','','62f159d2d07a497dbf4a8edb7396e093');
INSERT INTO "params" VALUES('rule','waiting/1','e76a1e2cd0434e6bbb6b6bd316b40554');
INSERT INTO "params" VALUES('kind','linear','e76a1e2cd0434e6bbb6b6bd316b40554');
INSERT INTO "params" VALUES('baseline','default','e76a1e2cd0434e6bbb6b6bd316b40554');
INSERT INTO "params" VALUES('instances','mkp-set2 with items=50 resources=6','e76a1e2cd0434e6bbb6b6bd316b40554');
INSERT INTO "params" VALUES('profile','oracle','e76a1e2cd0434e6bbb6b6bd316b40554');
INSERT INTO "params" VALUES('version','waiting/1','e76a1e2cd0434e6bbb6b6bd316b40554');
INSERT INTO "params" VALUES('format','1','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "params" VALUES('kind','dash','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "params" VALUES('name','switching','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "params" VALUES('description','','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "params" VALUES('seed','0','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "params" VALUES('instances.train','[{''from'': ''mkp-set2'', ''count'': 6, ''skip'': 0, ''only'': None, ''seed'': None, ''parameters'': {''items'': 20, ''resources'': 4}, ''solu'': None}]','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "params" VALUES('instances.validation','[]','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "params" VALUES('instances.test','[{''from'': ''mkp-set2'', ''count'': 2, ''skip'': 0, ''only'': None, ''seed'': None, ''parameters'': {''items'': 20, ''resources'': 4}, ''solu'': None}]','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "params" VALUES('instances.skip_bad','False','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "params" VALUES('cluster.max_workers','None','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "params" VALUES('cluster.idle','60.0','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "params" VALUES('cluster.grace','90.0','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "params" VALUES('evaluation.rules','[{''use'': ''default'', ''label'': None, ''set'': {}}]','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "params" VALUES('evaluation.solver.profile','oracle','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "params" VALUES('evaluation.solver.settings','None','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "params" VALUES('evaluation.solver.parameters','{''separating/maxroundsroot'': 0}','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "params" VALUES('evaluation.solver.time_limit','60.0','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "params" VALUES('evaluation.solver.node_limit','None','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "params" VALUES('evaluation.solver.memory_mb','4096','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "params" VALUES('evaluation.solver.permute','False','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "params" VALUES('evaluation.seeds','1','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "params" VALUES('evaluation.shifts.time','1.0','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "params" VALUES('evaluation.shifts.nodes','10.0','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "params" VALUES('evaluation.shifts.iterations','100.0','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "params" VALUES('evaluation.shifts.branching_time','1.0','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "params" VALUES('evaluation.min_nodes','0','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "params" VALUES('evaluation.quality','None','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "params" VALUES('promote','True','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "params" VALUES('training.solver.profile','oracle','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "params" VALUES('training.solver.settings','None','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "params" VALUES('training.solver.parameters','{''separating/maxroundsroot'': 0}','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "params" VALUES('training.solver.time_limit','60.0','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "params" VALUES('training.solver.node_limit','None','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "params" VALUES('training.solver.memory_mb','4096','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "params" VALUES('training.solver.permute','False','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "params" VALUES('training.fitness','work','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "params" VALUES('training.aggregate','geometric','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "params" VALUES('training.work.node','8.0','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "params" VALUES('training.work.strong_iteration','0.5','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "params" VALUES('training.work.strong_call','20.0','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "params" VALUES('training.work.tableau_row','0.15','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "params" VALUES('training.work.quick_iteration','1.0','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "params" VALUES('training.cap','4.0','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "params" VALUES('training.min_nodes','5','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "params" VALUES('training.seeds','1','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "params" VALUES('dash.vectors','10000','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "params" VALUES('dash.least_cluster','10','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "params" VALUES('dash.least_root_cluster','2','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "params" VALUES('dash.most_clusters','2','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "params" VALUES('dash.filtered_features','10','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "params" VALUES('dash.tuner.population','6','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "params" VALUES('dash.tuner.generations','2','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "params" VALUES('dash.tuner.first_instances','2','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "params" VALUES('dash.portfolio','[{''use'': ''scip:mostinf'', ''label'': None, ''set'': {}}, {''use'': ''lfho'', ''label'': None, ''set'': {}}]','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "params" VALUES('version.scip','10.0.2','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "params" VALUES('version.branchlab','0.1.0','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "params" VALUES('version.code','7c8b8a8edf54','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "params" VALUES('resolved_aliases','{}','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "params" VALUES('rule','default','94d154244700434a917fa28f3090a910');
INSERT INTO "params" VALUES('kind','scip','94d154244700434a917fa28f3090a910');
INSERT INTO "params" VALUES('baseline','default','94d154244700434a917fa28f3090a910');
INSERT INTO "params" VALUES('instances','mkp-set2 with items=20 resources=4','94d154244700434a917fa28f3090a910');
INSERT INTO "params" VALUES('profile','oracle','94d154244700434a917fa28f3090a910');
INSERT INTO "params" VALUES('version','','94d154244700434a917fa28f3090a910');
INSERT INTO "params" VALUES('rule','scip:mostinf','cbc546e8961e474db026df8365806281');
INSERT INTO "params" VALUES('kind','scip','cbc546e8961e474db026df8365806281');
INSERT INTO "params" VALUES('baseline','default','cbc546e8961e474db026df8365806281');
INSERT INTO "params" VALUES('instances','mkp-set2 with items=20 resources=4','cbc546e8961e474db026df8365806281');
INSERT INTO "params" VALUES('profile','oracle','cbc546e8961e474db026df8365806281');
INSERT INTO "params" VALUES('version','','cbc546e8961e474db026df8365806281');
INSERT INTO "params" VALUES('rule','lfho','fdd8c4091f4840eea0d6c11455d975e3');
INSERT INTO "params" VALUES('kind','fractional-objective','fdd8c4091f4840eea0d6c11455d975e3');
INSERT INTO "params" VALUES('baseline','default','fdd8c4091f4840eea0d6c11455d975e3');
INSERT INTO "params" VALUES('instances','mkp-set2 with items=20 resources=4','fdd8c4091f4840eea0d6c11455d975e3');
INSERT INTO "params" VALUES('profile','oracle','fdd8c4091f4840eea0d6c11455d975e3');
INSERT INTO "params" VALUES('version','','fdd8c4091f4840eea0d6c11455d975e3');
INSERT INTO "params" VALUES('rule','random-switching','4a5f8c77f3474bfdaa113446ca23cb12');
INSERT INTO "params" VALUES('kind','switch','4a5f8c77f3474bfdaa113446ca23cb12');
INSERT INTO "params" VALUES('baseline','default','4a5f8c77f3474bfdaa113446ca23cb12');
INSERT INTO "params" VALUES('instances','mkp-set2 with items=20 resources=4','4a5f8c77f3474bfdaa113446ca23cb12');
INSERT INTO "params" VALUES('profile','oracle','4a5f8c77f3474bfdaa113446ca23cb12');
INSERT INTO "params" VALUES('version','','4a5f8c77f3474bfdaa113446ca23cb12');
INSERT INTO "params" VALUES('rule','isac','758aaccd778f468c8a41e4c7e03f13f2');
INSERT INTO "params" VALUES('kind','switch','758aaccd778f468c8a41e4c7e03f13f2');
INSERT INTO "params" VALUES('baseline','default','758aaccd778f468c8a41e4c7e03f13f2');
INSERT INTO "params" VALUES('instances','mkp-set2 with items=20 resources=4','758aaccd778f468c8a41e4c7e03f13f2');
INSERT INTO "params" VALUES('profile','oracle','758aaccd778f468c8a41e4c7e03f13f2');
INSERT INTO "params" VALUES('version','switching/1','758aaccd778f468c8a41e4c7e03f13f2');
INSERT INTO "params" VALUES('rule','dash','1ad3fe50ab58430591b6a6ea00fa671e');
INSERT INTO "params" VALUES('kind','switch','1ad3fe50ab58430591b6a6ea00fa671e');
INSERT INTO "params" VALUES('baseline','default','1ad3fe50ab58430591b6a6ea00fa671e');
INSERT INTO "params" VALUES('instances','mkp-set2 with items=20 resources=4','1ad3fe50ab58430591b6a6ea00fa671e');
INSERT INTO "params" VALUES('profile','oracle','1ad3fe50ab58430591b6a6ea00fa671e');
INSERT INTO "params" VALUES('version','switching/2','1ad3fe50ab58430591b6a6ea00fa671e');
INSERT INTO "params" VALUES('rule','dash-plus','58619253c2b14646aae5e6c5a55b389c');
INSERT INTO "params" VALUES('kind','switch','58619253c2b14646aae5e6c5a55b389c');
INSERT INTO "params" VALUES('baseline','default','58619253c2b14646aae5e6c5a55b389c');
INSERT INTO "params" VALUES('instances','mkp-set2 with items=20 resources=4','58619253c2b14646aae5e6c5a55b389c');
INSERT INTO "params" VALUES('profile','oracle','58619253c2b14646aae5e6c5a55b389c');
INSERT INTO "params" VALUES('version','switching/3','58619253c2b14646aae5e6c5a55b389c');
INSERT INTO "params" VALUES('rule','isac-filtered','fd09b96039cb4056a5309b5fb943a99f');
INSERT INTO "params" VALUES('kind','switch','fd09b96039cb4056a5309b5fb943a99f');
INSERT INTO "params" VALUES('baseline','default','fd09b96039cb4056a5309b5fb943a99f');
INSERT INTO "params" VALUES('instances','mkp-set2 with items=20 resources=4','fd09b96039cb4056a5309b5fb943a99f');
INSERT INTO "params" VALUES('profile','oracle','fd09b96039cb4056a5309b5fb943a99f');
INSERT INTO "params" VALUES('version','switching/4','fd09b96039cb4056a5309b5fb943a99f');
INSERT INTO "params" VALUES('rule','dash-filtered','729111bf8b6641978c975dc8940c542c');
INSERT INTO "params" VALUES('kind','switch','729111bf8b6641978c975dc8940c542c');
INSERT INTO "params" VALUES('baseline','default','729111bf8b6641978c975dc8940c542c');
INSERT INTO "params" VALUES('instances','mkp-set2 with items=20 resources=4','729111bf8b6641978c975dc8940c542c');
INSERT INTO "params" VALUES('profile','oracle','729111bf8b6641978c975dc8940c542c');
INSERT INTO "params" VALUES('version','switching/5','729111bf8b6641978c975dc8940c542c');
INSERT INTO "params" VALUES('rule','dash-plus-filtered','03ba19d859a046969895587de6d10b18');
INSERT INTO "params" VALUES('kind','switch','03ba19d859a046969895587de6d10b18');
INSERT INTO "params" VALUES('baseline','default','03ba19d859a046969895587de6d10b18');
INSERT INTO "params" VALUES('instances','mkp-set2 with items=20 resources=4','03ba19d859a046969895587de6d10b18');
INSERT INTO "params" VALUES('profile','oracle','03ba19d859a046969895587de6d10b18');
INSERT INTO "params" VALUES('version','switching/6','03ba19d859a046969895587de6d10b18');
INSERT INTO "params" VALUES('format','1','e825b6c1a17e435395370bb3738a6369');
INSERT INTO "params" VALUES('kind','tune','e825b6c1a17e435395370bb3738a6369');
INSERT INTO "params" VALUES('name','tuned','e825b6c1a17e435395370bb3738a6369');
INSERT INTO "params" VALUES('description','','e825b6c1a17e435395370bb3738a6369');
INSERT INTO "params" VALUES('seed','0','e825b6c1a17e435395370bb3738a6369');
INSERT INTO "params" VALUES('instances.train','[{''from'': ''models'', ''count'': None, ''skip'': 0, ''only'': None, ''seed'': None, ''parameters'': {}, ''solu'': None}]','e825b6c1a17e435395370bb3738a6369');
INSERT INTO "params" VALUES('instances.validation','[]','e825b6c1a17e435395370bb3738a6369');
INSERT INTO "params" VALUES('instances.test','[]','e825b6c1a17e435395370bb3738a6369');
INSERT INTO "params" VALUES('instances.skip_bad','False','e825b6c1a17e435395370bb3738a6369');
INSERT INTO "params" VALUES('cluster.max_workers','1','e825b6c1a17e435395370bb3738a6369');
INSERT INTO "params" VALUES('cluster.idle','60.0','e825b6c1a17e435395370bb3738a6369');
INSERT INTO "params" VALUES('cluster.grace','90.0','e825b6c1a17e435395370bb3738a6369');
INSERT INTO "params" VALUES('budget','12.0','e825b6c1a17e435395370bb3738a6369');
INSERT INTO "params" VALUES('portable','True','e825b6c1a17e435395370bb3738a6369');
INSERT INTO "params" VALUES('solver.profile','default','e825b6c1a17e435395370bb3738a6369');
INSERT INTO "params" VALUES('solver.settings','None','e825b6c1a17e435395370bb3738a6369');
INSERT INTO "params" VALUES('solver.parameters','{''separating/maxroundsroot'': 0}','e825b6c1a17e435395370bb3738a6369');
INSERT INTO "params" VALUES('solver.time_limit','None','e825b6c1a17e435395370bb3738a6369');
INSERT INTO "params" VALUES('solver.node_limit','None','e825b6c1a17e435395370bb3738a6369');
INSERT INTO "params" VALUES('solver.memory_mb','4096','e825b6c1a17e435395370bb3738a6369');
INSERT INTO "params" VALUES('solver.permute','False','e825b6c1a17e435395370bb3738a6369');
INSERT INTO "params" VALUES('version.scip','10.0.2','e825b6c1a17e435395370bb3738a6369');
INSERT INTO "params" VALUES('version.branchlab','0.1.0','e825b6c1a17e435395370bb3738a6369');
INSERT INTO "params" VALUES('version.code','7c8b8a8edf54','e825b6c1a17e435395370bb3738a6369');
INSERT INTO "params" VALUES('resolved_aliases','{}','e825b6c1a17e435395370bb3738a6369');
INSERT INTO "params" VALUES('rule','default','ce71177f8bc5484a9d1e64445e95d531');
INSERT INTO "params" VALUES('kind','scip','ce71177f8bc5484a9d1e64445e95d531');
INSERT INTO "params" VALUES('baseline','default','ce71177f8bc5484a9d1e64445e95d531');
INSERT INTO "params" VALUES('instances','models','ce71177f8bc5484a9d1e64445e95d531');
INSERT INTO "params" VALUES('profile','default','ce71177f8bc5484a9d1e64445e95d531');
INSERT INTO "params" VALUES('version','','ce71177f8bc5484a9d1e64445e95d531');
INSERT INTO "params" VALUES('rule','scip:pscost','c7a76b988e084427a0438cf30ca728a7');
INSERT INTO "params" VALUES('kind','scip','c7a76b988e084427a0438cf30ca728a7');
INSERT INTO "params" VALUES('baseline','default','c7a76b988e084427a0438cf30ca728a7');
INSERT INTO "params" VALUES('instances','models','c7a76b988e084427a0438cf30ca728a7');
INSERT INTO "params" VALUES('profile','default','c7a76b988e084427a0438cf30ca728a7');
INSERT INTO "params" VALUES('version','','c7a76b988e084427a0438cf30ca728a7');
INSERT INTO "params" VALUES('rule','tuned/1','048d819344ed4d0eb9df67b3e2917af6');
INSERT INTO "params" VALUES('kind','scip','048d819344ed4d0eb9df67b3e2917af6');
INSERT INTO "params" VALUES('baseline','default','048d819344ed4d0eb9df67b3e2917af6');
INSERT INTO "params" VALUES('instances','models','048d819344ed4d0eb9df67b3e2917af6');
INSERT INTO "params" VALUES('profile','default','048d819344ed4d0eb9df67b3e2917af6');
INSERT INTO "params" VALUES('version','tuned/1','048d819344ed4d0eb9df67b3e2917af6');
INSERT INTO "params" VALUES('format','1','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('kind','evolve','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('name','mine','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('description','','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('seed','0','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('instances.train','[{''from'': ''my_generator.py:packing'', ''count'': 4, ''skip'': 0, ''only'': None, ''seed'': None, ''parameters'': {}, ''solu'': None}]','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('instances.validation','[]','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('instances.test','[{''from'': ''my_generator.py:packing'', ''count'': 2, ''skip'': 0, ''only'': None, ''seed'': None, ''parameters'': {}, ''solu'': None}]','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('instances.skip_bad','False','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('cluster.max_workers','None','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('cluster.idle','60.0','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('cluster.grace','90.0','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('evaluation.rules','[{''use'': ''default'', ''label'': None, ''set'': {}}]','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('evaluation.solver.profile','default','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('evaluation.solver.settings','None','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('evaluation.solver.parameters','{}','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('evaluation.solver.time_limit','3600.0','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('evaluation.solver.node_limit','None','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('evaluation.solver.memory_mb','4096','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('evaluation.solver.permute','False','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('evaluation.seeds','1','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('evaluation.shifts.time','1.0','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('evaluation.shifts.nodes','10.0','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('evaluation.shifts.iterations','100.0','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('evaluation.shifts.branching_time','1.0','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('evaluation.min_nodes','0','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('evaluation.quality','None','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('promote','True','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('training.solver.profile','oracle','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('training.solver.settings','None','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('training.solver.parameters','{}','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('training.solver.time_limit','3600.0','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('training.solver.node_limit','None','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('training.solver.memory_mb','4096','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('training.solver.permute','False','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('training.fitness','work','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('training.aggregate','geometric','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('training.work.node','8.0','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('training.work.strong_iteration','0.5','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('training.work.strong_call','20.0','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('training.work.tableau_row','0.15','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('training.work.quick_iteration','1.0','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('training.cap','4.0','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('training.min_nodes','5','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('training.seeds','1','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('validation','None','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('evolve.parameters','{''weights.*'': {''step'': 1.0, ''log'': False, ''min'': None, ''max'': None}}','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('evolve.optimiser','cma','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('evolve.sigma','0.5','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('evolve.population','6','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('evolve.batch','4','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('evolve.racing','False','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('evolve.start.use','my_rule.py:score','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('evolve.start.label','None','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('evolve.start.set','{}','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('evolve.reference','None','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('evolve.generations','3','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('evolve.budget','None','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('evolve.efforts','[]','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('sweep','{}','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('version.scip','10.0.2','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('version.branchlab','0.1.0','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('version.code','7c8b8a8edf54','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('resolved_aliases','{}','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "params" VALUES('rule','default','7a89d908a2a34071bf54cfbea981926f');
INSERT INTO "params" VALUES('kind','scip','7a89d908a2a34071bf54cfbea981926f');
INSERT INTO "params" VALUES('baseline','default','7a89d908a2a34071bf54cfbea981926f');
INSERT INTO "params" VALUES('instances','packing','7a89d908a2a34071bf54cfbea981926f');
INSERT INTO "params" VALUES('profile','default','7a89d908a2a34071bf54cfbea981926f');
INSERT INTO "params" VALUES('version','','7a89d908a2a34071bf54cfbea981926f');
INSERT INTO "params" VALUES('rule','mine/1','3302b5e672ff424f9204ae0eb4c460d1');
INSERT INTO "params" VALUES('kind','python','3302b5e672ff424f9204ae0eb4c460d1');
INSERT INTO "params" VALUES('baseline','default','3302b5e672ff424f9204ae0eb4c460d1');
INSERT INTO "params" VALUES('instances','packing','3302b5e672ff424f9204ae0eb4c460d1');
INSERT INTO "params" VALUES('profile','default','3302b5e672ff424f9204ae0eb4c460d1');
INSERT INTO "params" VALUES('version','mine/1','3302b5e672ff424f9204ae0eb4c460d1');
INSERT INTO "params" VALUES('format','1','3f09da349ffe4a02b328dc9c4f20f3bf');
INSERT INTO "params" VALUES('kind','evaluate','3f09da349ffe4a02b328dc9c4f20f3bf');
INSERT INTO "params" VALUES('name','compare','3f09da349ffe4a02b328dc9c4f20f3bf');
INSERT INTO "params" VALUES('description','','3f09da349ffe4a02b328dc9c4f20f3bf');
INSERT INTO "params" VALUES('seed','0','3f09da349ffe4a02b328dc9c4f20f3bf');
INSERT INTO "params" VALUES('instances.train','[]','3f09da349ffe4a02b328dc9c4f20f3bf');
INSERT INTO "params" VALUES('instances.validation','[]','3f09da349ffe4a02b328dc9c4f20f3bf');
INSERT INTO "params" VALUES('instances.test','[{''from'': ''models'', ''count'': 3, ''skip'': 0, ''only'': None, ''seed'': None, ''parameters'': {}, ''solu'': None}]','3f09da349ffe4a02b328dc9c4f20f3bf');
INSERT INTO "params" VALUES('instances.skip_bad','False','3f09da349ffe4a02b328dc9c4f20f3bf');
INSERT INTO "params" VALUES('cluster.max_workers','None','3f09da349ffe4a02b328dc9c4f20f3bf');
INSERT INTO "params" VALUES('cluster.idle','60.0','3f09da349ffe4a02b328dc9c4f20f3bf');
INSERT INTO "params" VALUES('cluster.grace','90.0','3f09da349ffe4a02b328dc9c4f20f3bf');
INSERT INTO "params" VALUES('evaluation.rules','[{''use'': ''default'', ''label'': None, ''set'': {}}, {''use'': ''demo@champion'', ''label'': None, ''set'': {}}]','3f09da349ffe4a02b328dc9c4f20f3bf');
INSERT INTO "params" VALUES('evaluation.solver.profile','default','3f09da349ffe4a02b328dc9c4f20f3bf');
INSERT INTO "params" VALUES('evaluation.solver.settings','None','3f09da349ffe4a02b328dc9c4f20f3bf');
INSERT INTO "params" VALUES('evaluation.solver.parameters','{''separating/maxroundsroot'': 0}','3f09da349ffe4a02b328dc9c4f20f3bf');
INSERT INTO "params" VALUES('evaluation.solver.time_limit','3600.0','3f09da349ffe4a02b328dc9c4f20f3bf');
INSERT INTO "params" VALUES('evaluation.solver.node_limit','None','3f09da349ffe4a02b328dc9c4f20f3bf');
INSERT INTO "params" VALUES('evaluation.solver.memory_mb','4096','3f09da349ffe4a02b328dc9c4f20f3bf');
INSERT INTO "params" VALUES('evaluation.solver.permute','False','3f09da349ffe4a02b328dc9c4f20f3bf');
INSERT INTO "params" VALUES('evaluation.seeds','1','3f09da349ffe4a02b328dc9c4f20f3bf');
INSERT INTO "params" VALUES('evaluation.shifts.time','1.0','3f09da349ffe4a02b328dc9c4f20f3bf');
INSERT INTO "params" VALUES('evaluation.shifts.nodes','10.0','3f09da349ffe4a02b328dc9c4f20f3bf');
INSERT INTO "params" VALUES('evaluation.shifts.iterations','100.0','3f09da349ffe4a02b328dc9c4f20f3bf');
INSERT INTO "params" VALUES('evaluation.shifts.branching_time','1.0','3f09da349ffe4a02b328dc9c4f20f3bf');
INSERT INTO "params" VALUES('evaluation.min_nodes','0','3f09da349ffe4a02b328dc9c4f20f3bf');
INSERT INTO "params" VALUES('evaluation.quality','None','3f09da349ffe4a02b328dc9c4f20f3bf');
INSERT INTO "params" VALUES('promote','None','3f09da349ffe4a02b328dc9c4f20f3bf');
INSERT INTO "params" VALUES('version.scip','10.0.2','3f09da349ffe4a02b328dc9c4f20f3bf');
INSERT INTO "params" VALUES('version.branchlab','0.1.0','3f09da349ffe4a02b328dc9c4f20f3bf');
INSERT INTO "params" VALUES('version.code','7c8b8a8edf54','3f09da349ffe4a02b328dc9c4f20f3bf');
INSERT INTO "params" VALUES('resolved_aliases','{''demo@champion'': ''demo/2''}','3f09da349ffe4a02b328dc9c4f20f3bf');
INSERT INTO "params" VALUES('rule','default','0bfb33f430094c0e92b7379165d3b6bc');
INSERT INTO "params" VALUES('kind','scip','0bfb33f430094c0e92b7379165d3b6bc');
INSERT INTO "params" VALUES('baseline','default','0bfb33f430094c0e92b7379165d3b6bc');
INSERT INTO "params" VALUES('instances','models','0bfb33f430094c0e92b7379165d3b6bc');
INSERT INTO "params" VALUES('profile','default','0bfb33f430094c0e92b7379165d3b6bc');
INSERT INTO "params" VALUES('version','','0bfb33f430094c0e92b7379165d3b6bc');
INSERT INTO "params" VALUES('rule','demo@champion','5737dbce338048919558b27de5d51add');
INSERT INTO "params" VALUES('kind','ranker','5737dbce338048919558b27de5d51add');
INSERT INTO "params" VALUES('baseline','default','5737dbce338048919558b27de5d51add');
INSERT INTO "params" VALUES('instances','models','5737dbce338048919558b27de5d51add');
INSERT INTO "params" VALUES('profile','default','5737dbce338048919558b27de5d51add');
INSERT INTO "params" VALUES('version','demo/2','5737dbce338048919558b27de5d51add');
CREATE TABLE "registered_model_aliases" (
	alias VARCHAR(256) NOT NULL, 
	version INTEGER NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT registered_model_alias_pk PRIMARY KEY (workspace, name, alias), 
	CONSTRAINT fk_registered_model_aliases_registered_models FOREIGN KEY(workspace, name) REFERENCES registered_models (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE
);
INSERT INTO "registered_model_aliases" VALUES('champion',2,'demo','default');
CREATE TABLE "registered_model_tags" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(5000), 
	name VARCHAR(256) NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT registered_model_tag_pk PRIMARY KEY (workspace, "key", name), 
	CONSTRAINT fk_registered_model_tags_registered_models FOREIGN KEY(workspace, name) REFERENCES registered_models (workspace, name) ON UPDATE CASCADE
);
INSERT INTO "registered_model_tags" VALUES('branchlab.format','1','demo','default');
INSERT INTO "registered_model_tags" VALUES('move.00001','{"action": "promote", "from": null, "to": 1, "evidence": {"candidate": "demo/1", "incumbent": "default", "time_ratio": 0.7283517544729646, "time_ratio_low": 0.6227556328406216, "time_ratio_high": 0.8108815992653622, "p_value": 0.0001220703125, "instances": 14, "trials": 14, "candidate_solved": 14, "incumbent_solved": 14, "untimed_blocks": 0, "wrong_answers": 0, "leaked": 0, "run": "a6bed2df6a594826963ccd194d9336f1"}, "at": "2026-12-20T00:42:12+00:00", "by": "recorder"}','demo','default');
INSERT INTO "registered_model_tags" VALUES('move.00002','{"action": "promote", "from": 1, "to": 2, "forced": true, "reason": "trying svm", "at": "2026-12-20T00:42:19+00:00", "by": "recorder"}','demo','default');
INSERT INTO "registered_model_tags" VALUES('move.00003','{"action": "promote", "from": 2, "to": 3, "forced": true, "reason": "trying trees", "at": "2026-12-20T00:42:23+00:00", "by": "recorder"}','demo','default');
INSERT INTO "registered_model_tags" VALUES('move.00004','{"action": "rollback", "from": 3, "to": 2, "reason": "slower in production", "at": "2026-12-20T00:42:23+00:00", "by": "recorder"}','demo','default');
INSERT INTO "registered_model_tags" VALUES('branchlab.format','1','waiting','default');
INSERT INTO "registered_model_tags" VALUES('branchlab.format','1','switching','default');
INSERT INTO "registered_model_tags" VALUES('branchlab.format','1','tuned','default');
INSERT INTO "registered_model_tags" VALUES('branchlab.format','1','mine','default');
CREATE TABLE "registered_models" (
	name VARCHAR(256) NOT NULL, 
	creation_time BIGINT, 
	last_updated_time BIGINT, 
	description VARCHAR(5000), 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT registered_model_pk PRIMARY KEY (workspace, name)
);
INSERT INTO "registered_models" VALUES('demo',1797727330356,1797727340166,'Branching rules for SCIP','default');
INSERT INTO "registered_models" VALUES('waiting',1797727343645,1797727343664,'Branching rules for SCIP','default');
INSERT INTO "registered_models" VALUES('switching',1797727351032,1797727351382,'Branching rules for SCIP','default');
INSERT INTO "registered_models" VALUES('tuned',1797727359646,1797727359664,'Branching rules for SCIP','default');
INSERT INTO "registered_models" VALUES('mine',1797727371824,1797727371853,'Branching rules for SCIP','default');
CREATE TABLE review_queue_items (
	queue_id VARCHAR(36) NOT NULL, 
	item_type VARCHAR(16) NOT NULL, 
	item_id VARCHAR(50) NOT NULL, 
	status VARCHAR(16) NOT NULL, 
	completed_by VARCHAR(250), 
	completed_time_ms BIGINT, 
	creation_time_ms BIGINT NOT NULL, 
	last_update_time_ms BIGINT NOT NULL, 
	CONSTRAINT review_queue_items_pk PRIMARY KEY (queue_id, item_id), 
	CONSTRAINT fk_review_queue_items_queue_id FOREIGN KEY(queue_id) REFERENCES review_queues (queue_id) ON DELETE CASCADE
);
CREATE TABLE review_queue_label_schemas (
	queue_id VARCHAR(36) NOT NULL, 
	schema_id VARCHAR(36) NOT NULL, 
	CONSTRAINT review_queue_label_schemas_pk PRIMARY KEY (queue_id, schema_id), 
	CONSTRAINT fk_review_queue_label_schemas_queue_id FOREIGN KEY(queue_id) REFERENCES review_queues (queue_id) ON DELETE CASCADE
);
CREATE TABLE review_queue_users (
	queue_id VARCHAR(36) NOT NULL, 
	user_id VARCHAR(250) NOT NULL, 
	CONSTRAINT review_queue_users_pk PRIMARY KEY (queue_id, user_id), 
	CONSTRAINT fk_review_queue_users_queue_id FOREIGN KEY(queue_id) REFERENCES review_queues (queue_id) ON DELETE CASCADE
);
CREATE TABLE review_queues (
	queue_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(250) NOT NULL, 
	queue_type VARCHAR(16) NOT NULL, 
	created_by VARCHAR(255), 
	creation_time_ms BIGINT NOT NULL, 
	last_update_time_ms BIGINT NOT NULL, 
	name_key VARCHAR(250) NOT NULL, 
	CONSTRAINT review_queues_pk PRIMARY KEY (queue_id), 
	CONSTRAINT fk_review_queues_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE, 
	CONSTRAINT uq_review_queues_experiment_name_key UNIQUE (experiment_id, name_key)
);
CREATE TABLE "runs" (
	run_uuid VARCHAR(32) NOT NULL, 
	name VARCHAR(250), 
	source_type VARCHAR(20), 
	source_name VARCHAR(500), 
	entry_point_name VARCHAR(50), 
	user_id VARCHAR(256), 
	status VARCHAR(9), 
	start_time BIGINT, 
	end_time BIGINT, 
	source_version VARCHAR(50), 
	lifecycle_stage VARCHAR(20), 
	artifact_uri VARCHAR(200), 
	experiment_id INTEGER, deleted_time BIGINT, 
	CONSTRAINT run_pk PRIMARY KEY (run_uuid), 
	CONSTRAINT runs_lifecycle_stage CHECK (lifecycle_stage IN ('active', 'deleted')), 
	CONSTRAINT source_type CHECK (source_type IN ('NOTEBOOK', 'JOB', 'LOCAL', 'UNKNOWN', 'PROJECT')), 
	FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id), 
	CHECK (status IN ('SCHEDULED', 'FAILED', 'FINISHED', 'RUNNING', 'KILLED'))
);
INSERT INTO "runs" VALUES('a6bed2df6a594826963ccd194d9336f1','demo','UNKNOWN','','','recorder','FINISHED',1797727327870,1797727334007,'','active','file:///WORKSPACE/mlruns/artifacts/a6bed2df6a594826963ccd194d9336f1/artifacts',1,NULL);
INSERT INTO "runs" VALUES('61a96ad5e78b459a85196fa0016ae499','default','UNKNOWN','','','recorder','FINISHED',1797727333742,1797727333803,'','active','file:///WORKSPACE/mlruns/artifacts/61a96ad5e78b459a85196fa0016ae499/artifacts',1,NULL);
INSERT INTO "runs" VALUES('d992409784814e6b8e6758c63da83718','demo/1','UNKNOWN','','','recorder','FINISHED',1797727333813,1797727333881,'','active','file:///WORKSPACE/mlruns/artifacts/d992409784814e6b8e6758c63da83718/artifacts',1,NULL);
INSERT INTO "runs" VALUES('7938bb9c39594030a0681bdfe8ace153','samples','UNKNOWN','','','recorder','FINISHED',1797727334088,1797727336358,'','active','file:///WORKSPACE/mlruns/artifacts/7938bb9c39594030a0681bdfe8ace153/artifacts',1,NULL);
INSERT INTO "runs" VALUES('e7c650123f1b435e900b30c067f90ea3','demo','UNKNOWN','','','recorder','FINISHED',1797727336411,1797727339806,'','active','file:///WORKSPACE/mlruns/artifacts/e7c650123f1b435e900b30c067f90ea3/artifacts',1,NULL);
INSERT INTO "runs" VALUES('1a98a0e3e03a4a1297326dc4b083b2bb','default','UNKNOWN','','','recorder','FINISHED',1797727339589,1797727339641,'','active','file:///WORKSPACE/mlruns/artifacts/1a98a0e3e03a4a1297326dc4b083b2bb/artifacts',1,NULL);
INSERT INTO "runs" VALUES('6dff7fd09018479fb0ae47690322b57d','demo/2','UNKNOWN','','','recorder','FINISHED',1797727339647,1797727339706,'','active','file:///WORKSPACE/mlruns/artifacts/6dff7fd09018479fb0ae47690322b57d/artifacts',1,NULL);
INSERT INTO "runs" VALUES('4a27cd0f1e7e44a09cada9be38ce81df','demo','UNKNOWN','','','recorder','FINISHED',1797727340005,1797727343290,'','active','file:///WORKSPACE/mlruns/artifacts/4a27cd0f1e7e44a09cada9be38ce81df/artifacts',1,NULL);
INSERT INTO "runs" VALUES('ea4336a0125a4ed3b7b2f0c283baf8ac','default','UNKNOWN','','','recorder','FINISHED',1797727343080,1797727343134,'','active','file:///WORKSPACE/mlruns/artifacts/ea4336a0125a4ed3b7b2f0c283baf8ac/artifacts',1,NULL);
INSERT INTO "runs" VALUES('b6f223af383f4178b83e7f9659ce06b4','demo/3','UNKNOWN','','','recorder','FINISHED',1797727343141,1797727343197,'','active','file:///WORKSPACE/mlruns/artifacts/b6f223af383f4178b83e7f9659ce06b4/artifacts',1,NULL);
INSERT INTO "runs" VALUES('486afe6b569f4de18475b0cbe556657f','waiting','UNKNOWN','','','recorder','FINISHED',1797727343568,1797727347998,'','active','file:///WORKSPACE/mlruns/artifacts/486afe6b569f4de18475b0cbe556657f/artifacts',1,NULL);
INSERT INTO "runs" VALUES('62f159d2d07a497dbf4a8edb7396e093','default','UNKNOWN','','','recorder','FINISHED',1797727347848,1797727347893,'','active','file:///WORKSPACE/mlruns/artifacts/62f159d2d07a497dbf4a8edb7396e093/artifacts',1,NULL);
INSERT INTO "runs" VALUES('e76a1e2cd0434e6bbb6b6bd316b40554','waiting/1','UNKNOWN','','','recorder','FINISHED',1797727347898,1797727347940,'','active','file:///WORKSPACE/mlruns/artifacts/e76a1e2cd0434e6bbb6b6bd316b40554/artifacts',1,NULL);
INSERT INTO "runs" VALUES('20d4b7a0fd1b406b9bdbbf39540e8d00','switching','UNKNOWN','','','recorder','FINISHED',1797727348042,1797727354030,'','active','file:///WORKSPACE/mlruns/artifacts/20d4b7a0fd1b406b9bdbbf39540e8d00/artifacts',1,NULL);
INSERT INTO "runs" VALUES('94d154244700434a917fa28f3090a910','default','UNKNOWN','','','recorder','FINISHED',1797727353137,1797727353177,'','active','file:///WORKSPACE/mlruns/artifacts/94d154244700434a917fa28f3090a910/artifacts',1,NULL);
INSERT INTO "runs" VALUES('cbc546e8961e474db026df8365806281','scip:mostinf','UNKNOWN','','','recorder','FINISHED',1797727353181,1797727353219,'','active','file:///WORKSPACE/mlruns/artifacts/cbc546e8961e474db026df8365806281/artifacts',1,NULL);
INSERT INTO "runs" VALUES('fdd8c4091f4840eea0d6c11455d975e3','lfho','UNKNOWN','','','recorder','FINISHED',1797727353224,1797727353271,'','active','file:///WORKSPACE/mlruns/artifacts/fdd8c4091f4840eea0d6c11455d975e3/artifacts',1,NULL);
INSERT INTO "runs" VALUES('4a5f8c77f3474bfdaa113446ca23cb12','random-switching','UNKNOWN','','','recorder','FINISHED',1797727353277,1797727353328,'','active','file:///WORKSPACE/mlruns/artifacts/4a5f8c77f3474bfdaa113446ca23cb12/artifacts',1,NULL);
INSERT INTO "runs" VALUES('758aaccd778f468c8a41e4c7e03f13f2','isac','UNKNOWN','','','recorder','FINISHED',1797727353333,1797727353381,'','active','file:///WORKSPACE/mlruns/artifacts/758aaccd778f468c8a41e4c7e03f13f2/artifacts',1,NULL);
INSERT INTO "runs" VALUES('1ad3fe50ab58430591b6a6ea00fa671e','dash','UNKNOWN','','','recorder','FINISHED',1797727353447,1797727353496,'','active','file:///WORKSPACE/mlruns/artifacts/1ad3fe50ab58430591b6a6ea00fa671e/artifacts',1,NULL);
INSERT INTO "runs" VALUES('58619253c2b14646aae5e6c5a55b389c','dash-plus','UNKNOWN','','','recorder','FINISHED',1797727353560,1797727353608,'','active','file:///WORKSPACE/mlruns/artifacts/58619253c2b14646aae5e6c5a55b389c/artifacts',1,NULL);
INSERT INTO "runs" VALUES('fd09b96039cb4056a5309b5fb943a99f','isac-filtered','UNKNOWN','','','recorder','FINISHED',1797727353675,1797727353721,'','active','file:///WORKSPACE/mlruns/artifacts/fd09b96039cb4056a5309b5fb943a99f/artifacts',1,NULL);
INSERT INTO "runs" VALUES('729111bf8b6641978c975dc8940c542c','dash-filtered','UNKNOWN','','','recorder','FINISHED',1797727353786,1797727353832,'','active','file:///WORKSPACE/mlruns/artifacts/729111bf8b6641978c975dc8940c542c/artifacts',1,NULL);
INSERT INTO "runs" VALUES('03ba19d859a046969895587de6d10b18','dash-plus-filtered','UNKNOWN','','','recorder','FINISHED',1797727353897,1797727353946,'','active','file:///WORKSPACE/mlruns/artifacts/03ba19d859a046969895587de6d10b18/artifacts',1,NULL);
INSERT INTO "runs" VALUES('e825b6c1a17e435395370bb3738a6369','tuned','UNKNOWN','','','recorder','FINISHED',1797727354097,1797727364049,'','active','file:///WORKSPACE/mlruns/artifacts/e825b6c1a17e435395370bb3738a6369/artifacts',1,NULL);
INSERT INTO "runs" VALUES('ce71177f8bc5484a9d1e64445e95d531','default','UNKNOWN','','','recorder','FINISHED',1797727363725,1797727363787,'','active','file:///WORKSPACE/mlruns/artifacts/ce71177f8bc5484a9d1e64445e95d531/artifacts',1,NULL);
INSERT INTO "runs" VALUES('c7a76b988e084427a0438cf30ca728a7','scip:pscost','UNKNOWN','','','recorder','FINISHED',1797727363796,1797727363856,'','active','file:///WORKSPACE/mlruns/artifacts/c7a76b988e084427a0438cf30ca728a7/artifacts',1,NULL);
INSERT INTO "runs" VALUES('048d819344ed4d0eb9df67b3e2917af6','tuned/1','UNKNOWN','','','recorder','FINISHED',1797727363863,1797727363924,'','active','file:///WORKSPACE/mlruns/artifacts/048d819344ed4d0eb9df67b3e2917af6/artifacts',1,NULL);
INSERT INTO "runs" VALUES('bd36f8f1998840668fb02b7249ff29d2','mine','UNKNOWN','','','recorder','FINISHED',1797727364114,1797727373421,'','active','file:///WORKSPACE/mlruns/artifacts/bd36f8f1998840668fb02b7249ff29d2/artifacts',1,NULL);
INSERT INTO "runs" VALUES('7a89d908a2a34071bf54cfbea981926f','default','UNKNOWN','','','recorder','FINISHED',1797727373217,1797727373271,'','active','file:///WORKSPACE/mlruns/artifacts/7a89d908a2a34071bf54cfbea981926f/artifacts',1,NULL);
INSERT INTO "runs" VALUES('3302b5e672ff424f9204ae0eb4c460d1','mine/1','UNKNOWN','','','recorder','FINISHED',1797727373278,1797727373326,'','active','file:///WORKSPACE/mlruns/artifacts/3302b5e672ff424f9204ae0eb4c460d1/artifacts',1,NULL);
INSERT INTO "runs" VALUES('3f09da349ffe4a02b328dc9c4f20f3bf','compare','UNKNOWN','','','recorder','FINISHED',1797727373746,1797727380272,'','active','file:///WORKSPACE/mlruns/artifacts/3f09da349ffe4a02b328dc9c4f20f3bf/artifacts',1,NULL);
INSERT INTO "runs" VALUES('0bfb33f430094c0e92b7379165d3b6bc','default','UNKNOWN','','','recorder','FINISHED',1797727380067,1797727380171,'','active','file:///WORKSPACE/mlruns/artifacts/0bfb33f430094c0e92b7379165d3b6bc/artifacts',1,NULL);
INSERT INTO "runs" VALUES('5737dbce338048919558b27de5d51add','demo@champion','UNKNOWN','','','recorder','FINISHED',1797727380181,1797727380258,'','active','file:///WORKSPACE/mlruns/artifacts/5737dbce338048919558b27de5d51add/artifacts',1,NULL);
CREATE TABLE scheduler_leases (
	lease_key VARCHAR(255) NOT NULL, 
	acquired_at BIGINT NOT NULL, 
	ttl_seconds INTEGER NOT NULL, 
	CONSTRAINT scheduler_leases_pk PRIMARY KEY (lease_key)
);
CREATE TABLE scorer_versions (
	scorer_id VARCHAR(36) NOT NULL, 
	scorer_version INTEGER NOT NULL, 
	serialized_scorer TEXT NOT NULL, 
	creation_time BIGINT, 
	CONSTRAINT scorer_version_pk PRIMARY KEY (scorer_id, scorer_version), 
	CONSTRAINT fk_scorer_versions_scorer_id FOREIGN KEY(scorer_id) REFERENCES scorers (scorer_id) ON DELETE CASCADE
);
CREATE TABLE scorers (
	experiment_id INTEGER NOT NULL, 
	scorer_name VARCHAR(256) NOT NULL, 
	scorer_id VARCHAR(36) NOT NULL, 
	CONSTRAINT scorer_pk PRIMARY KEY (scorer_id), 
	CONSTRAINT fk_scorers_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE
);
CREATE TABLE "secrets" (
	secret_id VARCHAR(36) NOT NULL, 
	secret_name VARCHAR(255) NOT NULL, 
	encrypted_value BLOB NOT NULL, 
	wrapped_dek BLOB NOT NULL, 
	kek_version INTEGER NOT NULL, 
	masked_value VARCHAR(500) NOT NULL, 
	provider VARCHAR(64), 
	auth_config TEXT, 
	description TEXT, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT secrets_pk PRIMARY KEY (secret_id), 
	CONSTRAINT uq_secrets_workspace_secret_name UNIQUE (workspace, secret_name)
);
CREATE TABLE skill_aliases (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	alias VARCHAR(256) NOT NULL, 
	version INTEGER NOT NULL, 
	CONSTRAINT skill_aliases_pk PRIMARY KEY (workspace, organization, name, alias), 
	CONSTRAINT skill_aliases_skill_fkey FOREIGN KEY(workspace, organization, name) REFERENCES skills (workspace, organization, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE skill_tags (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value TEXT, 
	CONSTRAINT skill_tags_pk PRIMARY KEY (workspace, organization, name, "key"), 
	CONSTRAINT skill_tags_skill_fkey FOREIGN KEY(workspace, organization, name) REFERENCES skills (workspace, organization, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE skill_version_tags (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	version INTEGER NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value TEXT, 
	CONSTRAINT skill_version_tags_pk PRIMARY KEY (workspace, organization, name, version, "key"), 
	CONSTRAINT skill_version_tags_version_fkey FOREIGN KEY(workspace, organization, name, version) REFERENCES skill_versions (workspace, organization, name, version) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE skill_versions (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	version INTEGER NOT NULL, 
	source_type VARCHAR(20), 
	source VARCHAR(2048), 
	ref VARCHAR(2048), 
	subpath VARCHAR(2048), 
	digest VARCHAR(64), 
	status VARCHAR(20) DEFAULT 'active' NOT NULL, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL, 
	CONSTRAINT skill_versions_pk PRIMARY KEY (workspace, organization, name, version), 
	CONSTRAINT skill_versions_skill_fkey FOREIGN KEY(workspace, organization, name) REFERENCES skills (workspace, organization, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE skills (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	description TEXT, 
	icons JSON, 
	search_text TEXT, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL, 
	CONSTRAINT skills_pk PRIMARY KEY (workspace, organization, name)
);
CREATE TABLE span_metrics (
	trace_id VARCHAR(50) NOT NULL, 
	span_id VARCHAR(50) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value FLOAT, 
	CONSTRAINT span_metrics_pk PRIMARY KEY (trace_id, span_id, "key"), 
	CONSTRAINT fk_span_metrics_span FOREIGN KEY(trace_id, span_id) REFERENCES spans (trace_id, span_id) ON DELETE CASCADE
);
CREATE TABLE "spans" (
	trace_id VARCHAR(50) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	span_id VARCHAR(50) NOT NULL, 
	parent_span_id VARCHAR(50), 
	name TEXT, 
	type VARCHAR(500), 
	status VARCHAR(50) NOT NULL, 
	start_time_unix_nano BIGINT NOT NULL, 
	end_time_unix_nano BIGINT, 
	duration_ns BIGINT GENERATED ALWAYS AS (end_time_unix_nano - start_time_unix_nano) STORED, 
	content TEXT NOT NULL, 
	input_cost FLOAT, 
	output_cost FLOAT, 
	total_cost FLOAT, 
	model_name VARCHAR(500), 
	model_provider VARCHAR(500), 
	CONSTRAINT spans_pk PRIMARY KEY (trace_id, span_id), 
	CONSTRAINT fk_spans_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id), 
	CONSTRAINT fk_spans_trace_id FOREIGN KEY(trace_id) REFERENCES trace_info (request_id) ON DELETE CASCADE
);
CREATE TABLE sql_assessment_daily_rollups (
	id INTEGER NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	rollup_day DATE NOT NULL, 
	metric_name VARCHAR(250) NOT NULL, 
	grouping_set VARCHAR(50) NOT NULL, 
	sample_count BIGINT NOT NULL, 
	sum_value FLOAT, 
	min_value FLOAT, 
	max_value FLOAT, 
	CONSTRAINT sql_assessment_daily_rollups_pk PRIMARY KEY (id)
);
CREATE TABLE sql_span_cost_daily_rollups (
	id INTEGER NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	rollup_day DATE NOT NULL, 
	metric_name VARCHAR(250) NOT NULL, 
	grouping_set VARCHAR(50) NOT NULL, 
	model_name VARCHAR(500), 
	model_provider VARCHAR(500), 
	sample_count BIGINT NOT NULL, 
	sum_value FLOAT, 
	min_value FLOAT, 
	max_value FLOAT, 
	CONSTRAINT sql_span_cost_daily_rollups_pk PRIMARY KEY (id)
);
CREATE TABLE sql_trace_metric_daily_rollups (
	id INTEGER NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	rollup_day DATE NOT NULL, 
	metric_name VARCHAR(250) NOT NULL, 
	grouping_set VARCHAR(50) NOT NULL, 
	trace_status VARCHAR(50), 
	sample_count BIGINT NOT NULL, 
	sum_value FLOAT, 
	min_value FLOAT, 
	max_value FLOAT, 
	p50_value FLOAT, 
	p90_value FLOAT, 
	p99_value FLOAT, 
	CONSTRAINT sql_trace_metric_daily_rollups_pk PRIMARY KEY (id)
);
CREATE TABLE sql_trace_rollup_rebuild_queue (
	experiment_id INTEGER NOT NULL, 
	rollup_day DATE NOT NULL, 
	rollup_family VARCHAR(50) NOT NULL, 
	CONSTRAINT sql_trace_rollup_rebuild_queue_pk PRIMARY KEY (experiment_id, rollup_day, rollup_family)
);
CREATE TABLE "tags" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(8000), 
	run_uuid VARCHAR(32) NOT NULL, 
	CONSTRAINT tag_pk PRIMARY KEY ("key", run_uuid), 
	FOREIGN KEY(run_uuid) REFERENCES runs (run_uuid)
);
INSERT INTO "tags" VALUES('branchlab.kind','evolve','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "tags" VALUES('mlflow.user','recorder','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "tags" VALUES('mlflow.runName','demo','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "tags" VALUES('mlflow.note.content','demo/1 is faster: it takes 0.73 of the time of default, 95% interval 0.62–0.81, on 14 unseen instances (p &#60; 0.001). demo/1 is promoted: it is now demo@champion.','a6bed2df6a594826963ccd194d9336f1');
INSERT INTO "tags" VALUES('branchlab.kind','rule','61a96ad5e78b459a85196fa0016ae499');
INSERT INTO "tags" VALUES('mlflow.parentRunId','a6bed2df6a594826963ccd194d9336f1','61a96ad5e78b459a85196fa0016ae499');
INSERT INTO "tags" VALUES('mlflow.user','recorder','61a96ad5e78b459a85196fa0016ae499');
INSERT INTO "tags" VALUES('mlflow.runName','default','61a96ad5e78b459a85196fa0016ae499');
INSERT INTO "tags" VALUES('mlflow.note.content','default solves 14 of 14 trials on 14 instances, in a shifted geometric mean of 0.0591 s.','61a96ad5e78b459a85196fa0016ae499');
INSERT INTO "tags" VALUES('branchlab.kind','rule','d992409784814e6b8e6758c63da83718');
INSERT INTO "tags" VALUES('mlflow.parentRunId','a6bed2df6a594826963ccd194d9336f1','d992409784814e6b8e6758c63da83718');
INSERT INTO "tags" VALUES('mlflow.user','recorder','d992409784814e6b8e6758c63da83718');
INSERT INTO "tags" VALUES('mlflow.runName','demo/1','d992409784814e6b8e6758c63da83718');
INSERT INTO "tags" VALUES('mlflow.note.content','demo/1 is faster: it takes 0.73 of the time of default, 95% interval 0.62–0.81, on 14 unseen instances (p &#60; 0.001).','d992409784814e6b8e6758c63da83718');
INSERT INTO "tags" VALUES('branchlab.kind','collect','7938bb9c39594030a0681bdfe8ace153');
INSERT INTO "tags" VALUES('mlflow.user','recorder','7938bb9c39594030a0681bdfe8ace153');
INSERT INTO "tags" VALUES('mlflow.runName','samples','7938bb9c39594030a0681bdfe8ace153');
INSERT INTO "tags" VALUES('branchlab.kind','learn','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "tags" VALUES('mlflow.user','recorder','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "tags" VALUES('mlflow.runName','demo','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "tags" VALUES('mlflow.note.content','demo/2 takes 0.92 of the time of default, 95% interval 0.0258–32.57, on 2 unseen instances: too few instances to tell, a test needs at least 6.','e7c650123f1b435e900b30c067f90ea3');
INSERT INTO "tags" VALUES('branchlab.kind','rule','1a98a0e3e03a4a1297326dc4b083b2bb');
INSERT INTO "tags" VALUES('mlflow.parentRunId','e7c650123f1b435e900b30c067f90ea3','1a98a0e3e03a4a1297326dc4b083b2bb');
INSERT INTO "tags" VALUES('mlflow.user','recorder','1a98a0e3e03a4a1297326dc4b083b2bb');
INSERT INTO "tags" VALUES('mlflow.runName','default','1a98a0e3e03a4a1297326dc4b083b2bb');
INSERT INTO "tags" VALUES('mlflow.note.content','default solves 2 of 2 trials on 2 instances, in a shifted geometric mean of 0.00377 s.','1a98a0e3e03a4a1297326dc4b083b2bb');
INSERT INTO "tags" VALUES('branchlab.kind','rule','6dff7fd09018479fb0ae47690322b57d');
INSERT INTO "tags" VALUES('mlflow.parentRunId','e7c650123f1b435e900b30c067f90ea3','6dff7fd09018479fb0ae47690322b57d');
INSERT INTO "tags" VALUES('mlflow.user','recorder','6dff7fd09018479fb0ae47690322b57d');
INSERT INTO "tags" VALUES('mlflow.runName','demo/2','6dff7fd09018479fb0ae47690322b57d');
INSERT INTO "tags" VALUES('mlflow.note.content','demo/2 takes 0.92 of the time of default, 95% interval 0.0258–32.57, on 2 unseen instances: too few instances to tell, a test needs at least 6.','6dff7fd09018479fb0ae47690322b57d');
INSERT INTO "tags" VALUES('branchlab.kind','learn','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "tags" VALUES('mlflow.user','recorder','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "tags" VALUES('mlflow.runName','demo','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "tags" VALUES('mlflow.note.content','demo/3 takes 1.26 times the time of default, 95% interval 0.39–4.08, on 2 unseen instances: too few instances to tell, a test needs at least 6.','4a27cd0f1e7e44a09cada9be38ce81df');
INSERT INTO "tags" VALUES('branchlab.kind','rule','ea4336a0125a4ed3b7b2f0c283baf8ac');
INSERT INTO "tags" VALUES('mlflow.parentRunId','4a27cd0f1e7e44a09cada9be38ce81df','ea4336a0125a4ed3b7b2f0c283baf8ac');
INSERT INTO "tags" VALUES('mlflow.user','recorder','ea4336a0125a4ed3b7b2f0c283baf8ac');
INSERT INTO "tags" VALUES('mlflow.runName','default','ea4336a0125a4ed3b7b2f0c283baf8ac');
INSERT INTO "tags" VALUES('mlflow.note.content','default solves 2 of 2 trials on 2 instances, in a shifted geometric mean of 0.00326 s.','ea4336a0125a4ed3b7b2f0c283baf8ac');
INSERT INTO "tags" VALUES('branchlab.kind','rule','b6f223af383f4178b83e7f9659ce06b4');
INSERT INTO "tags" VALUES('mlflow.parentRunId','4a27cd0f1e7e44a09cada9be38ce81df','b6f223af383f4178b83e7f9659ce06b4');
INSERT INTO "tags" VALUES('mlflow.user','recorder','b6f223af383f4178b83e7f9659ce06b4');
INSERT INTO "tags" VALUES('mlflow.runName','demo/3','b6f223af383f4178b83e7f9659ce06b4');
INSERT INTO "tags" VALUES('mlflow.note.content','demo/3 takes 1.26 times the time of default, 95% interval 0.39–4.08, on 2 unseen instances: too few instances to tell, a test needs at least 6.','b6f223af383f4178b83e7f9659ce06b4');
INSERT INTO "tags" VALUES('branchlab.kind','evolve','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "tags" VALUES('mlflow.user','recorder','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "tags" VALUES('mlflow.runName','waiting','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "tags" VALUES('mlflow.note.content','waiting/1 is faster: it takes 0.72 of the time of default, 95% interval 0.64–0.76, on 14 unseen instances (p &#60; 0.001).','486afe6b569f4de18475b0cbe556657f');
INSERT INTO "tags" VALUES('branchlab.kind','rule','62f159d2d07a497dbf4a8edb7396e093');
INSERT INTO "tags" VALUES('mlflow.parentRunId','486afe6b569f4de18475b0cbe556657f','62f159d2d07a497dbf4a8edb7396e093');
INSERT INTO "tags" VALUES('mlflow.user','recorder','62f159d2d07a497dbf4a8edb7396e093');
INSERT INTO "tags" VALUES('mlflow.runName','default','62f159d2d07a497dbf4a8edb7396e093');
INSERT INTO "tags" VALUES('mlflow.note.content','default solves 14 of 14 trials on 14 instances, in a shifted geometric mean of 0.0700 s.','62f159d2d07a497dbf4a8edb7396e093');
INSERT INTO "tags" VALUES('branchlab.kind','rule','e76a1e2cd0434e6bbb6b6bd316b40554');
INSERT INTO "tags" VALUES('mlflow.parentRunId','486afe6b569f4de18475b0cbe556657f','e76a1e2cd0434e6bbb6b6bd316b40554');
INSERT INTO "tags" VALUES('mlflow.user','recorder','e76a1e2cd0434e6bbb6b6bd316b40554');
INSERT INTO "tags" VALUES('mlflow.runName','waiting/1','e76a1e2cd0434e6bbb6b6bd316b40554');
INSERT INTO "tags" VALUES('mlflow.note.content','waiting/1 is faster: it takes 0.72 of the time of default, 95% interval 0.64–0.76, on 14 unseen instances (p &#60; 0.001).','e76a1e2cd0434e6bbb6b6bd316b40554');
INSERT INTO "tags" VALUES('branchlab.kind','dash','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "tags" VALUES('mlflow.user','recorder','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "tags" VALUES('mlflow.runName','switching','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "tags" VALUES('mlflow.note.content','isac takes 1.005 times the time of default, 95% interval 0.45–2.27, on 2 unseen instances: too few instances to tell, a test needs at least 9. switching/1 is not promoted: too few instances: a significant win needs at least 6 on which the times differ, and 2 of 2 do. Before the test, isac was chosen among the variants, and the best single heuristic on the training instances was lfho.','20d4b7a0fd1b406b9bdbbf39540e8d00');
INSERT INTO "tags" VALUES('branchlab.kind','rule','94d154244700434a917fa28f3090a910');
INSERT INTO "tags" VALUES('mlflow.parentRunId','20d4b7a0fd1b406b9bdbbf39540e8d00','94d154244700434a917fa28f3090a910');
INSERT INTO "tags" VALUES('mlflow.user','recorder','94d154244700434a917fa28f3090a910');
INSERT INTO "tags" VALUES('mlflow.runName','default','94d154244700434a917fa28f3090a910');
INSERT INTO "tags" VALUES('mlflow.note.content','default solves 2 of 2 trials on 2 instances, in a shifted geometric mean of 0.00346 s.','94d154244700434a917fa28f3090a910');
INSERT INTO "tags" VALUES('branchlab.kind','rule','cbc546e8961e474db026df8365806281');
INSERT INTO "tags" VALUES('mlflow.parentRunId','20d4b7a0fd1b406b9bdbbf39540e8d00','cbc546e8961e474db026df8365806281');
INSERT INTO "tags" VALUES('mlflow.user','recorder','cbc546e8961e474db026df8365806281');
INSERT INTO "tags" VALUES('mlflow.runName','scip:mostinf','cbc546e8961e474db026df8365806281');
INSERT INTO "tags" VALUES('mlflow.note.content','scip:mostinf takes 0.81 of the time of default, 95% interval 0.10–6.45, on 2 instances: too few instances to tell, a test needs at least 9.','cbc546e8961e474db026df8365806281');
INSERT INTO "tags" VALUES('branchlab.kind','rule','fdd8c4091f4840eea0d6c11455d975e3');
INSERT INTO "tags" VALUES('mlflow.parentRunId','20d4b7a0fd1b406b9bdbbf39540e8d00','fdd8c4091f4840eea0d6c11455d975e3');
INSERT INTO "tags" VALUES('mlflow.user','recorder','fdd8c4091f4840eea0d6c11455d975e3');
INSERT INTO "tags" VALUES('mlflow.runName','lfho','fdd8c4091f4840eea0d6c11455d975e3');
INSERT INTO "tags" VALUES('mlflow.note.content','lfho takes 1.01 times the time of default, 95% interval 0.21–4.83, on 2 instances: too few instances to tell, a test needs at least 9.','fdd8c4091f4840eea0d6c11455d975e3');
INSERT INTO "tags" VALUES('branchlab.kind','rule','4a5f8c77f3474bfdaa113446ca23cb12');
INSERT INTO "tags" VALUES('mlflow.parentRunId','20d4b7a0fd1b406b9bdbbf39540e8d00','4a5f8c77f3474bfdaa113446ca23cb12');
INSERT INTO "tags" VALUES('mlflow.user','recorder','4a5f8c77f3474bfdaa113446ca23cb12');
INSERT INTO "tags" VALUES('mlflow.runName','random-switching','4a5f8c77f3474bfdaa113446ca23cb12');
INSERT INTO "tags" VALUES('mlflow.note.content','random-switching takes 1.008 times the time of default, 95% interval 0.22–4.54, on 2 instances: too few instances to tell, a test needs at least 9.','4a5f8c77f3474bfdaa113446ca23cb12');
INSERT INTO "tags" VALUES('branchlab.kind','rule','758aaccd778f468c8a41e4c7e03f13f2');
INSERT INTO "tags" VALUES('mlflow.parentRunId','20d4b7a0fd1b406b9bdbbf39540e8d00','758aaccd778f468c8a41e4c7e03f13f2');
INSERT INTO "tags" VALUES('mlflow.user','recorder','758aaccd778f468c8a41e4c7e03f13f2');
INSERT INTO "tags" VALUES('mlflow.runName','isac','758aaccd778f468c8a41e4c7e03f13f2');
INSERT INTO "tags" VALUES('mlflow.note.content','isac takes 1.005 times the time of default, 95% interval 0.45–2.27, on 2 unseen instances: too few instances to tell, a test needs at least 9.','758aaccd778f468c8a41e4c7e03f13f2');
INSERT INTO "tags" VALUES('branchlab.kind','rule','1ad3fe50ab58430591b6a6ea00fa671e');
INSERT INTO "tags" VALUES('mlflow.parentRunId','20d4b7a0fd1b406b9bdbbf39540e8d00','1ad3fe50ab58430591b6a6ea00fa671e');
INSERT INTO "tags" VALUES('mlflow.user','recorder','1ad3fe50ab58430591b6a6ea00fa671e');
INSERT INTO "tags" VALUES('mlflow.runName','dash','1ad3fe50ab58430591b6a6ea00fa671e');
INSERT INTO "tags" VALUES('mlflow.note.content','dash takes 1.07 times the time of default, 95% interval 0.56–2.05, on 2 unseen instances: too few instances to tell, a test needs at least 9.','1ad3fe50ab58430591b6a6ea00fa671e');
INSERT INTO "tags" VALUES('branchlab.kind','rule','58619253c2b14646aae5e6c5a55b389c');
INSERT INTO "tags" VALUES('mlflow.parentRunId','20d4b7a0fd1b406b9bdbbf39540e8d00','58619253c2b14646aae5e6c5a55b389c');
INSERT INTO "tags" VALUES('mlflow.user','recorder','58619253c2b14646aae5e6c5a55b389c');
INSERT INTO "tags" VALUES('mlflow.runName','dash-plus','58619253c2b14646aae5e6c5a55b389c');
INSERT INTO "tags" VALUES('mlflow.note.content','dash-plus takes 1.03 times the time of default, 95% interval 0.32–3.25, on 2 unseen instances: too few instances to tell, a test needs at least 9.','58619253c2b14646aae5e6c5a55b389c');
INSERT INTO "tags" VALUES('branchlab.kind','rule','fd09b96039cb4056a5309b5fb943a99f');
INSERT INTO "tags" VALUES('mlflow.parentRunId','20d4b7a0fd1b406b9bdbbf39540e8d00','fd09b96039cb4056a5309b5fb943a99f');
INSERT INTO "tags" VALUES('mlflow.user','recorder','fd09b96039cb4056a5309b5fb943a99f');
INSERT INTO "tags" VALUES('mlflow.runName','isac-filtered','fd09b96039cb4056a5309b5fb943a99f');
INSERT INTO "tags" VALUES('mlflow.note.content','isac-filtered takes 1.17 times the time of default, 95% interval 0.91–1.49, on 2 unseen instances: too few instances to tell, a test needs at least 9.','fd09b96039cb4056a5309b5fb943a99f');
INSERT INTO "tags" VALUES('branchlab.kind','rule','729111bf8b6641978c975dc8940c542c');
INSERT INTO "tags" VALUES('mlflow.parentRunId','20d4b7a0fd1b406b9bdbbf39540e8d00','729111bf8b6641978c975dc8940c542c');
INSERT INTO "tags" VALUES('mlflow.user','recorder','729111bf8b6641978c975dc8940c542c');
INSERT INTO "tags" VALUES('mlflow.runName','dash-filtered','729111bf8b6641978c975dc8940c542c');
INSERT INTO "tags" VALUES('mlflow.note.content','dash-filtered takes 1.16 times the time of default, 95% interval 1.09–1.24, on 2 unseen instances: too few instances to tell, a test needs at least 9.','729111bf8b6641978c975dc8940c542c');
INSERT INTO "tags" VALUES('branchlab.kind','rule','03ba19d859a046969895587de6d10b18');
INSERT INTO "tags" VALUES('mlflow.parentRunId','20d4b7a0fd1b406b9bdbbf39540e8d00','03ba19d859a046969895587de6d10b18');
INSERT INTO "tags" VALUES('mlflow.user','recorder','03ba19d859a046969895587de6d10b18');
INSERT INTO "tags" VALUES('mlflow.runName','dash-plus-filtered','03ba19d859a046969895587de6d10b18');
INSERT INTO "tags" VALUES('mlflow.note.content','dash-plus-filtered takes 1.16 times the time of default, 95% interval 0.69–1.93, on 2 unseen instances: too few instances to tell, a test needs at least 9.','03ba19d859a046969895587de6d10b18');
INSERT INTO "tags" VALUES('branchlab.kind','tune','e825b6c1a17e435395370bb3738a6369');
INSERT INTO "tags" VALUES('mlflow.user','recorder','e825b6c1a17e435395370bb3738a6369');
INSERT INTO "tags" VALUES('mlflow.runName','tuned','e825b6c1a17e435395370bb3738a6369');
INSERT INTO "tags" VALUES('mlflow.note.content','tuned/1 takes 1.005 times the time of default, 95% interval 0.94–1.07, on 3 unseen instances: too few instances to tell, a test needs at least 7. tuned/1 is not promoted: too few instances: a significant win needs at least 6 on which the times differ, and 3 of 3 do. The evidence is thin: on 3 test models only a large gain can show; it takes more models.','e825b6c1a17e435395370bb3738a6369');
INSERT INTO "tags" VALUES('branchlab.kind','rule','ce71177f8bc5484a9d1e64445e95d531');
INSERT INTO "tags" VALUES('mlflow.parentRunId','e825b6c1a17e435395370bb3738a6369','ce71177f8bc5484a9d1e64445e95d531');
INSERT INTO "tags" VALUES('mlflow.user','recorder','ce71177f8bc5484a9d1e64445e95d531');
INSERT INTO "tags" VALUES('mlflow.runName','default','ce71177f8bc5484a9d1e64445e95d531');
INSERT INTO "tags" VALUES('mlflow.note.content','default solves 28 of 28 trials on 3 instances, in a shifted geometric mean of 0.0210 s.','ce71177f8bc5484a9d1e64445e95d531');
INSERT INTO "tags" VALUES('branchlab.kind','rule','c7a76b988e084427a0438cf30ca728a7');
INSERT INTO "tags" VALUES('mlflow.parentRunId','e825b6c1a17e435395370bb3738a6369','c7a76b988e084427a0438cf30ca728a7');
INSERT INTO "tags" VALUES('mlflow.user','recorder','c7a76b988e084427a0438cf30ca728a7');
INSERT INTO "tags" VALUES('mlflow.runName','scip:pscost','c7a76b988e084427a0438cf30ca728a7');
INSERT INTO "tags" VALUES('mlflow.note.content','scip:pscost takes 0.996 of the time of default, 95% interval 0.95–1.04, on 3 instances: too few instances to tell, a test needs at least 7.','c7a76b988e084427a0438cf30ca728a7');
INSERT INTO "tags" VALUES('branchlab.kind','rule','048d819344ed4d0eb9df67b3e2917af6');
INSERT INTO "tags" VALUES('mlflow.parentRunId','e825b6c1a17e435395370bb3738a6369','048d819344ed4d0eb9df67b3e2917af6');
INSERT INTO "tags" VALUES('mlflow.user','recorder','048d819344ed4d0eb9df67b3e2917af6');
INSERT INTO "tags" VALUES('mlflow.runName','tuned/1','048d819344ed4d0eb9df67b3e2917af6');
INSERT INTO "tags" VALUES('mlflow.note.content','tuned/1 takes 1.005 times the time of default, 95% interval 0.94–1.07, on 3 unseen instances: too few instances to tell, a test needs at least 7.','048d819344ed4d0eb9df67b3e2917af6');
INSERT INTO "tags" VALUES('branchlab.kind','evolve','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "tags" VALUES('mlflow.user','recorder','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "tags" VALUES('mlflow.runName','mine','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "tags" VALUES('mlflow.note.content','mine/1 takes 1.46 times the time of default, 95% interval 0.95–2.23, on 2 unseen instances: too few instances to tell, a test needs at least 6. mine/1 is not promoted: too few instances: a significant win needs at least 6 on which the times differ, and 2 of 2 do.','bd36f8f1998840668fb02b7249ff29d2');
INSERT INTO "tags" VALUES('branchlab.kind','rule','7a89d908a2a34071bf54cfbea981926f');
INSERT INTO "tags" VALUES('mlflow.parentRunId','bd36f8f1998840668fb02b7249ff29d2','7a89d908a2a34071bf54cfbea981926f');
INSERT INTO "tags" VALUES('mlflow.user','recorder','7a89d908a2a34071bf54cfbea981926f');
INSERT INTO "tags" VALUES('mlflow.runName','default','7a89d908a2a34071bf54cfbea981926f');
INSERT INTO "tags" VALUES('mlflow.note.content','default solves 2 of 2 trials on 2 instances, in a shifted geometric mean of 0.125 s.','7a89d908a2a34071bf54cfbea981926f');
INSERT INTO "tags" VALUES('branchlab.kind','rule','3302b5e672ff424f9204ae0eb4c460d1');
INSERT INTO "tags" VALUES('mlflow.parentRunId','bd36f8f1998840668fb02b7249ff29d2','3302b5e672ff424f9204ae0eb4c460d1');
INSERT INTO "tags" VALUES('mlflow.user','recorder','3302b5e672ff424f9204ae0eb4c460d1');
INSERT INTO "tags" VALUES('mlflow.runName','mine/1','3302b5e672ff424f9204ae0eb4c460d1');
INSERT INTO "tags" VALUES('mlflow.note.content','mine/1 takes 1.46 times the time of default, 95% interval 0.95–2.23, on 2 unseen instances: too few instances to tell, a test needs at least 6.','3302b5e672ff424f9204ae0eb4c460d1');
INSERT INTO "tags" VALUES('branchlab.kind','evaluate','3f09da349ffe4a02b328dc9c4f20f3bf');
INSERT INTO "tags" VALUES('mlflow.user','recorder','3f09da349ffe4a02b328dc9c4f20f3bf');
INSERT INTO "tags" VALUES('mlflow.runName','compare','3f09da349ffe4a02b328dc9c4f20f3bf');
INSERT INTO "tags" VALUES('mlflow.note.content','demo@champion takes 0.90 of the time of default, 95% interval 0.45–1.79, on 3 unseen instances: too few instances to tell, a test needs at least 6.','3f09da349ffe4a02b328dc9c4f20f3bf');
INSERT INTO "tags" VALUES('branchlab.kind','rule','0bfb33f430094c0e92b7379165d3b6bc');
INSERT INTO "tags" VALUES('mlflow.parentRunId','3f09da349ffe4a02b328dc9c4f20f3bf','0bfb33f430094c0e92b7379165d3b6bc');
INSERT INTO "tags" VALUES('mlflow.user','recorder','0bfb33f430094c0e92b7379165d3b6bc');
INSERT INTO "tags" VALUES('mlflow.runName','default','0bfb33f430094c0e92b7379165d3b6bc');
INSERT INTO "tags" VALUES('mlflow.note.content','default solves 3 of 3 trials on 3 instances, in a shifted geometric mean of 0.0317 s.','0bfb33f430094c0e92b7379165d3b6bc');
INSERT INTO "tags" VALUES('branchlab.kind','rule','5737dbce338048919558b27de5d51add');
INSERT INTO "tags" VALUES('mlflow.parentRunId','3f09da349ffe4a02b328dc9c4f20f3bf','5737dbce338048919558b27de5d51add');
INSERT INTO "tags" VALUES('mlflow.user','recorder','5737dbce338048919558b27de5d51add');
INSERT INTO "tags" VALUES('mlflow.runName','demo@champion','5737dbce338048919558b27de5d51add');
INSERT INTO "tags" VALUES('mlflow.note.content','demo@champion takes 0.90 of the time of default, 95% interval 0.45–1.79, on 3 unseen instances: too few instances to tell, a test needs at least 6.','5737dbce338048919558b27de5d51add');
CREATE TABLE "trace_info" (
	request_id VARCHAR(50) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	timestamp_ms BIGINT NOT NULL, 
	execution_time_ms BIGINT, 
	status VARCHAR(50) NOT NULL, 
	client_request_id VARCHAR(50), 
	request_preview VARCHAR(1000), 
	response_preview VARCHAR(1000), 
	db_payload_generation INTEGER DEFAULT '0' NOT NULL, trace_name VARCHAR(4096), session_id VARCHAR(250), input_tokens BIGINT, output_tokens BIGINT, total_tokens BIGINT, cache_read_input_tokens BIGINT, cache_creation_input_tokens BIGINT, cache_creation_input_tokens_above_1hr BIGINT, input_cost FLOAT, output_cost FLOAT, total_cost FLOAT, 
	CONSTRAINT trace_info_pk PRIMARY KEY (request_id), 
	CONSTRAINT fk_trace_info_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE
);
CREATE TABLE trace_metrics (
	request_id VARCHAR(50) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value FLOAT, 
	CONSTRAINT trace_metrics_pk PRIMARY KEY (request_id, "key"), 
	CONSTRAINT fk_trace_metrics_request_id FOREIGN KEY(request_id) REFERENCES trace_info (request_id) ON DELETE CASCADE
);
CREATE TABLE "trace_request_metadata" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(8000), 
	request_id VARCHAR(50) NOT NULL, 
	CONSTRAINT trace_request_metadata_pk PRIMARY KEY ("key", request_id), 
	CONSTRAINT fk_trace_request_metadata_request_id FOREIGN KEY(request_id) REFERENCES trace_info (request_id) ON DELETE CASCADE
);
CREATE TABLE "trace_tags" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(8000), 
	request_id VARCHAR(50) NOT NULL, 
	CONSTRAINT trace_tag_pk PRIMARY KEY ("key", request_id), 
	CONSTRAINT fk_trace_tags_request_id FOREIGN KEY(request_id) REFERENCES trace_info (request_id) ON DELETE CASCADE
);
CREATE TABLE webhook_events (
	webhook_id VARCHAR(256) NOT NULL, 
	entity VARCHAR(50) NOT NULL, 
	action VARCHAR(50) NOT NULL, 
	CONSTRAINT webhook_event_pk PRIMARY KEY (webhook_id, entity, action), 
	FOREIGN KEY(webhook_id) REFERENCES webhooks (webhook_id) ON DELETE cascade
);
CREATE TABLE "webhooks" (
	webhook_id VARCHAR(256) NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	description VARCHAR(1000), 
	url VARCHAR(500) NOT NULL, 
	status VARCHAR(20) DEFAULT 'ACTIVE' NOT NULL, 
	secret VARCHAR(1000), 
	creation_timestamp BIGINT, 
	last_updated_timestamp BIGINT, 
	deleted_timestamp BIGINT, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT webhook_pk PRIMARY KEY (webhook_id)
);
CREATE TABLE workspaces (
	name VARCHAR(63) NOT NULL, 
	description TEXT, 
	default_artifact_root TEXT, trace_archival_location TEXT, trace_archival_retention VARCHAR(32), 
	CONSTRAINT workspaces_pk PRIMARY KEY (name)
);
INSERT INTO "workspaces" VALUES('default','Default workspace for legacy resources',NULL,NULL,NULL);
CREATE INDEX index_metrics_run_uuid ON metrics (run_uuid);
CREATE INDEX index_latest_metrics_run_uuid ON latest_metrics (run_uuid);
CREATE INDEX index_inputs_input_uuid ON inputs (input_uuid);
CREATE INDEX index_inputs_destination_type_destination_id_source_type ON inputs (destination_type, destination_id, source_type);
CREATE INDEX index_params_run_uuid ON params (run_uuid);
CREATE INDEX index_trace_tags_request_id ON trace_tags (request_id);
CREATE INDEX index_trace_request_metadata_request_id ON trace_request_metadata (request_id);
CREATE INDEX index_tags_run_uuid ON tags (run_uuid);
CREATE INDEX index_datasets_dataset_uuid ON datasets (dataset_uuid);
CREATE INDEX index_datasets_experiment_id_dataset_source_type ON datasets (experiment_id, dataset_source_type);
CREATE INDEX index_logged_model_metrics_model_id ON logged_model_metrics (model_id);
CREATE INDEX index_entity_associations_association_id ON entity_associations (association_id);
CREATE INDEX index_entity_associations_reverse_lookup ON entity_associations (destination_type, destination_id, source_type, source_id);
CREATE INDEX idx_webhook_events_entity ON webhook_events (entity);
CREATE INDEX idx_webhook_events_action ON webhook_events (action);
CREATE INDEX idx_webhook_events_entity_action ON webhook_events (entity, action);
CREATE UNIQUE INDEX index_scorers_experiment_id_scorer_name ON scorers (experiment_id, scorer_name);
CREATE INDEX index_scorer_versions_scorer_id ON scorer_versions (scorer_id);
CREATE INDEX index_evaluation_dataset_tags_dataset_id ON evaluation_dataset_tags (dataset_id);
CREATE INDEX index_evaluation_dataset_records_dataset_id ON evaluation_dataset_records (dataset_id);
CREATE INDEX index_endpoint_model_mappings_endpoint_id ON endpoint_model_mappings (endpoint_id);
CREATE INDEX index_endpoint_model_mappings_model_definition_id ON endpoint_model_mappings (model_definition_id);
CREATE INDEX index_endpoint_tags_endpoint_id ON endpoint_tags (endpoint_id);
CREATE INDEX index_trace_metrics_request_id ON trace_metrics (request_id);
CREATE UNIQUE INDEX unique_endpoint_model_linkage_mapping ON endpoint_model_mappings (endpoint_id, model_definition_id, linkage_type);
CREATE INDEX index_span_metrics_trace_id_span_id ON span_metrics (trace_id, span_id);
CREATE INDEX index_evaluation_datasets_name ON evaluation_datasets (name);
CREATE INDEX index_evaluation_datasets_created_time ON evaluation_datasets (created_time);
CREATE INDEX idx_webhooks_status ON webhooks (status);
CREATE INDEX idx_webhooks_name ON webhooks (name);
CREATE TRIGGER prevent_secrets_aad_mutation
BEFORE UPDATE ON secrets
FOR EACH ROW
WHEN OLD.secret_id != NEW.secret_id OR OLD.secret_name != NEW.secret_name
BEGIN
    SELECT RAISE(ABORT, 'secret_id and secret_name are immutable (used as AAD in encryption)');
END;
CREATE INDEX index_model_definitions_secret_id ON model_definitions (secret_id);
CREATE INDEX index_model_definitions_provider ON model_definitions (provider);
CREATE INDEX index_jobs_name_status_creation_time ON jobs (job_name, workspace, status, creation_time);
CREATE INDEX idx_experiments_workspace ON experiments (workspace);
CREATE INDEX idx_registered_models_workspace ON registered_models (workspace);
CREATE INDEX idx_experiments_workspace_creation_time ON experiments (workspace, creation_time);
CREATE INDEX idx_evaluation_datasets_workspace ON evaluation_datasets (workspace);
CREATE INDEX idx_webhooks_workspace ON webhooks (workspace);
CREATE INDEX idx_secrets_workspace ON secrets (workspace);
CREATE INDEX idx_endpoints_workspace ON endpoints (workspace);
CREATE INDEX idx_model_definitions_workspace ON model_definitions (workspace);
CREATE INDEX idx_budget_policies_workspace ON budget_policies (workspace);
CREATE INDEX index_issues_experiment_id ON issues (experiment_id);
CREATE INDEX index_issues_source_run_id ON issues (source_run_id);
CREATE INDEX index_issues_status ON issues (status);
CREATE INDEX index_metrics_run_uuid_key_step ON metrics (run_uuid, "key", step);
CREATE INDEX idx_guardrails_workspace ON guardrails (workspace);
CREATE INDEX idx_guardrails_scorer ON guardrails (scorer_id, scorer_version);
CREATE INDEX idx_guardrail_configs_endpoint_id ON guardrail_configs (endpoint_id);
CREATE INDEX idx_guardrail_configs_guardrail_id ON guardrail_configs (guardrail_id);
CREATE INDEX idx_model_version_tags_workspace_name_version ON model_version_tags (workspace, name, version);
CREATE INDEX idx_registered_model_tags_workspace_name ON registered_model_tags (workspace, name);
CREATE INDEX index_label_schemas_experiment_id ON label_schemas (experiment_id);
CREATE INDEX index_review_queues_experiment_id ON review_queues (experiment_id);
CREATE INDEX index_review_queue_users_user_id ON review_queue_users (user_id);
CREATE INDEX index_review_queue_items_queue_id_status ON review_queue_items (queue_id, status);
CREATE INDEX index_review_queue_items_item_id ON review_queue_items (item_id);
CREATE INDEX index_review_queue_label_schemas_schema_id ON review_queue_label_schemas (schema_id);
CREATE INDEX idx_mcp_server_versions_latest ON mcp_server_versions (workspace, name, status, version_major DESC, version_minor DESC, version_patch DESC);
CREATE INDEX ix_mcp_access_endpoints_server_name ON mcp_access_endpoints (workspace, server_name);
CREATE INDEX ix_mcp_access_endpoints_version ON mcp_access_endpoints (workspace, server_name, server_version);
CREATE INDEX ix_mcp_access_endpoints_alias ON mcp_access_endpoints (workspace, server_name, server_alias);
CREATE INDEX idx_budget_policies_target_value ON budget_policies (target_value);
CREATE INDEX index_trace_info_experiment_id_timestamp_ms ON trace_info (experiment_id, timestamp_ms);
CREATE INDEX index_trace_info_timestamp_ms_request_id ON trace_info (timestamp_ms, request_id);
CREATE INDEX index_assessments_run_id_created_timestamp ON assessments (run_id, created_timestamp);
CREATE INDEX index_assessments_assessment_type ON assessments (assessment_type);
CREATE INDEX index_assessments_trace_id_created_timestamp ON assessments (trace_id, created_timestamp);
CREATE INDEX index_assessments_last_updated_timestamp ON assessments (last_updated_timestamp);
CREATE INDEX index_spans_experiment_id_duration ON spans (experiment_id, duration_ns);
CREATE INDEX index_spans_experiment_id_status_type ON spans (experiment_id, status, type);
CREATE INDEX index_spans_experiment_id_start_time ON spans (experiment_id, start_time_unix_nano);
CREATE INDEX index_spans_experiment_id_type_status ON spans (experiment_id, type, status);
CREATE INDEX index_trace_info_experiment_id_session_id ON trace_info (experiment_id, session_id);
CREATE INDEX idx_trace_rollups_lookup ON sql_trace_metric_daily_rollups (experiment_id, rollup_day, metric_name, grouping_set, trace_status);
CREATE INDEX idx_span_cost_rollups_lookup ON sql_span_cost_daily_rollups (experiment_id, rollup_day, metric_name, grouping_set, model_name, model_provider);
CREATE INDEX idx_assessment_rollups_lookup ON sql_assessment_daily_rollups (experiment_id, rollup_day, metric_name, grouping_set);
CREATE INDEX idx_spans_cost_trace_time_cover ON spans (trace_id, start_time_unix_nano);
CREATE INDEX idx_spans_cost_exp_time_cover ON spans (experiment_id, start_time_unix_nano);
CREATE INDEX idx_assessments_exp_trace_ts ON assessments (experiment_id, trace_timestamp_ms);
CREATE INDEX idx_assessments_exp_trace_ts_name ON assessments (experiment_id, trace_timestamp_ms, name);
CREATE INDEX idx_assessments_exp_name_valid ON assessments (experiment_id, name, valid);
CREATE INDEX index_job_locks_job_id ON job_locks (job_id);
CREATE INDEX index_jobs_status_lease_expires_at ON jobs (status, lease_expires_at);
CREATE INDEX ix_skill_versions_latest_lookup ON skill_versions (workspace, organization, name, status, version);
CREATE INDEX ix_skill_versions_digest ON skill_versions (workspace, organization, name, digest);
CREATE INDEX index_issues_experiment_last_seen ON issues (experiment_id, last_seen_timestamp);
CREATE INDEX index_issues_experiment_updated ON issues (experiment_id, last_updated_timestamp);
CREATE INDEX index_issue_categories_hash ON issue_categories (category_hash);
COMMIT;
