mod assets;
pub mod create;
pub mod end;
pub mod manage;
pub mod run;
